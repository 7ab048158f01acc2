<script setup lang="ts">
import { Ban, ChevronLeft, ChevronRight, Pin } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t, words } from '@renderer/api/words'
import type { Pair } from '@renderer/features/plan/store'
import AppButton from '@renderer/ui/AppButton.vue'
import SearchBox from '@renderer/ui/SearchBox.vue'
import { computed, ref, watch } from 'vue'
import { sayCost } from './cost'
import TickAll from './TickAll.vue'
import { useTicks } from './ticks'

defineEmits<{ ask: [pair: Pair] }>()
const app = useApp()
const PAGE = 50
const [search, offset] = [ref(''), ref(0)]
/** Under team rules each cost takes a search. */
const costs = ref(false)
const overrides = useQuery('overrides.list', () => ({
  search: search.value,
  offset: offset.value,
  limit: PAGE,
  costs: costs.value,
}))
const ticks = useTicks(
  () => search.value,
  () => app.run('overrides.shownIds', { search: search.value }),
)
const end = computed(() => offset.value + (overrides.value?.rows.length ?? 0))
watch(search, () => (offset.value = 0))
// Removing the last override of a page leaves that page empty.
watch(overrides, (page) => page?.rows.length === 0 && (offset.value = Math.max(0, page.offset - PAGE)))
</script>

<template>
  <template v-if="overrides">
    <div class="row wrap">
      <TickAll class="all" :ticks :count="overrides.count" :label="t('override.tickAll')" />
      <SearchBox v-model="search" :label="t('plan.search')" />
      <AppButton
        v-if="ticks.ids.size > 0"
        kind="primary"
        @click="app.run('overrides.liftMany', { ids: [...ticks.ids] })"
        >{{ t('override.liftSelected', { count: ticks.ids.size }) }}</AppButton
      >
      <span class="grow" />
      <AppButton v-if="!costs && overrides.rows.some(({ pending }) => pending)" @click="costs = true">{{
        t('rule.overrides.ask')
      }}</AppButton>
      <template v-if="overrides.count > PAGE">
        <span class="muted small">{{ t('list.span', { first: offset + 1, last: end, count: overrides.count }) }}</span>
        <AppButton
          :icon="ChevronLeft"
          :label="t('list.previousPage')"
          :disabled="offset === 0"
          @click="offset -= PAGE"
        />
        <AppButton
          :icon="ChevronRight"
          :label="t('list.nextPage')"
          :disabled="offset + PAGE >= overrides.count"
          @click="offset += PAGE"
        />
      </template>
    </div>
    <p v-if="overrides.count === 0" class="muted">{{ t('list.noMatch') }}</p>
    <ul v-else>
      <li
        v-for="{ id, kind, candidateId, positionId, candidate, position, reason, broken, ...cost } in overrides.rows"
        :key="id"
        class="row"
      >
        <input
          type="checkbox"
          :aria-label="t(`did.${kind}`, { candidate, position })"
          :checked="ticks.ids.has(id)"
          @change="ticks.toggle(id)"
        />
        <component :is="kind === 'pin' ? Pin : Ban" :size="16" aria-hidden="true" />
        <div class="grow">
          <button type="button" class="link" @click="$emit('ask', { candidateId, positionId })">
            {{ t(`did.${kind}`, { candidate, position }) }}
          </button>
          <p v-if="reason">{{ reason }}</p>
          <p v-if="broken.length > 0" class="warn">
            {{ t('plan.againstRule') }}. {{ broken.map(words.say).join(' ') }}
          </p>
          <p v-if="costs || !cost.pending" class="muted small">{{ sayCost(cost) }}</p>
        </div>
        <AppButton @click="app.run('overrides.lift', { id })">{{ t('override.lift') }}</AppButton>
      </li>
    </ul>
  </template>
</template>

<style scoped>
input.all {
  margin: 0 6px 0 10px;
}
li {
  gap: 14px;
  padding: 8px 10px;
  border-top: 1px solid var(--line);
}
</style>
