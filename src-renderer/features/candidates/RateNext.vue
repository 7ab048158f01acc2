<script setup lang="ts">
import { Star } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import { useHints } from '@renderer/features/guide/hints'
import AppButton from '@renderer/ui/AppButton.vue'
import { computed } from 'vue'
import { useRouter } from 'vue-router'

/** Leads from typing names to rating them. The scorecard needs a position to say what to rate. */
const [app, router, hints] = [useApp(), useRouter(), useHints()]
const unrated = computed(() => (app.workspace?.counts.positions ? hints.of('noTraits') : undefined))
</script>

<template>
  <div v-if="unrated" class="callout row wrap">
    <p class="grow">{{ t('hints.group.noTraits', { count: unrated.count }) }}</p>
    <AppButton kind="primary" :icon="Star" @click="router.push(`/scorecard/${unrated.rows[0]!.id}`)">
      {{ t('candidates.rate') }}
    </AppButton>
  </div>
</template>

<style scoped>
.callout {
  margin-bottom: 12px;
}
</style>
