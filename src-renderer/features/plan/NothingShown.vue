<script setup lang="ts">
import { t } from '@renderer/api/words'
import { usePlanView } from './store'

/** Stands in for the board or the table when the filters leave nothing, or their answer is still being searched for. */
defineProps<{ pending: boolean }>()
const view = usePlanView()
</script>

<template>
  <p class="muted">
    {{ t(pending ? 'rule.pending' : view.search || view.show === 'all' ? 'plan.noMatch' : `plan.none.${view.show}`) }}
  </p>
</template>
