<script setup lang="ts">
import { t } from '@renderer/api/words'
import CheckField from '@renderer/ui/CheckField.vue'
import SearchBox from '@renderer/ui/SearchBox.vue'
import { usePlanView } from './store'

defineProps<{ hasDepartments: boolean }>()
const view = usePlanView()
</script>

<template>
  <div class="row wrap">
    <CheckField v-if="hasDepartments" v-model="view.byDepartment" :label="t('plan.byDepartment')" />
    <select v-model="view.show" :aria-label="t('list.show')">
      <option v-for="show in ['all', 'vacant', 'unsure', 'pinned'] as const" :key="show" :value="show">
        {{ t(`plan.show.${show}`) }}
      </option>
    </select>
    <SearchBox v-model="view.search" :label="t('plan.search')" />
  </div>
</template>
