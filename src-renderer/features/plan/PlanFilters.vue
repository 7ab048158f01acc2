<script setup lang="ts">
import { ListTree } from '@lucide/vue'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import SearchBox from '@renderer/ui/SearchBox.vue'
import { usePlanView } from './store'

defineProps<{ hasDepartments: boolean }>()
const view = usePlanView()
</script>

<template>
  <div class="filters row">
    <AppButton
      v-if="hasDepartments"
      :icon="ListTree"
      :label="t('plan.byDepartment')"
      :aria-pressed="view.byDepartment"
      @click="view.byDepartment = !view.byDepartment"
    />
    <select v-model="view.show" :class="{ on: view.show !== 'all' }" :aria-label="t('list.show')">
      <option v-for="show in ['all', 'vacant', 'weak', 'tied', 'unsure', 'pinned'] as const" :key="show" :value="show">
        {{ t(`plan.show.${show}`) }}
      </option>
    </select>
    <SearchBox v-model="view.search" :label="t('plan.search')" />
  </div>
</template>

<style scoped>
/* These shrink before they wrap, so that the table does not jump under the pointer when the side panel opens. */
.filters {
  flex: 1 1 180px;
  justify-content: end;
  min-width: 0;
}
.filters > :not(button) {
  flex: 0 1 200px;
  min-width: 0;
}
.on {
  border-color: var(--accent);
  background: var(--accent-soft);
  color: var(--accent-text);
}
</style>
