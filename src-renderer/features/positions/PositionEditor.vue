<script setup lang="ts">
import { ArrowLeft, Copy, Scale, Trash2 } from '@lucide/vue'
import type { Position } from '@main/domain/model'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t } from '@renderer/api/words'
import { usualView, VIEWS, weighingOf, type View } from '@renderer/features/weights/weighing'
import WeightsPanel from '@renderer/features/weights/WeightsPanel.vue'
import WeightsSummary from '@renderer/features/weights/WeightsSummary.vue'
import AppButton from '@renderer/ui/AppButton.vue'
import EmptyState from '@renderer/ui/EmptyState.vue'
import ScreenLayout from '@renderer/ui/ScreenLayout.vue'
import { useMediaQuery } from '@vueuse/core'
import { computed } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import NegativeRules from './NegativeRules.vue'
import PositionDetails from './PositionDetails.vue'
import QualityList from './QualityList.vue'

const { position } = defineProps<{ position: Position }>()
const emit = defineEmits<{ select: [id: number | null] }>()
const [app, route, router] = [useApp(), useRoute(), useRouter()]
const narrow = useMediaQuery('(width < 900px)')
const positions = useQuery('positions.list', () => (position.department ? {} : null))
const label = computed(() => positions.value?.find(({ id }) => id === position.id)?.label ?? position.name)
const weights = useQuery('weights.get', () => ({ id: position.id }))
const weighing = computed(() => weights.value && weighingOf(position, weights.value))

/** `?weigh` or `?weigh=VIEW` in the address opens the weights; without it, the requirements show. */
const view = computed(() =>
  'weigh' in route.query ? (VIEWS.find((one) => one === route.query.weigh) ?? usualView(position.method)) : null,
)
const show = (weigh: View | null): unknown => router.replace({ query: weigh ? { weigh } : {} })
const weigh = (): unknown => show(view.value ?? usualView(position.method))

async function duplicate(): Promise<void> {
  emit('select', (await app.run('positions.duplicate', { id: position.id })) ?? position.id)
}
</script>

<template>
  <ScreenLayout :title="label">
    <template #actions>
      <AppButton :icon="ArrowLeft" @click="emit('select', null)">{{ t('positions.all') }}</AppButton>
      <AppButton :icon="Copy" :label="t('action.duplicate')" @click="duplicate" />
      <AppButton
        kind="danger"
        :icon="Trash2"
        :label="t('action.delete')"
        @click="app.run('positions.delete', { ids: [position.id] })"
      />
    </template>
    <div class="tabs">
      <button :aria-current="!view" @click="show(null)">{{ t('positions.requirements') }}</button>
      <button :aria-current="Boolean(view)" @click="weigh">{{ t('weights.title') }}</button>
    </div>
    <div v-if="weighing" class="body stack loose" :class="{ requirements: !view }">
      <template v-if="!view">
        <PositionDetails :position />
        <QualityList :weighing @weigh="weigh" />
        <NegativeRules :position />
      </template>
      <WeightsPanel v-else-if="weighing.qualities.length > 1" :weighing :view @update:view="show" />
      <EmptyState v-else :icon="Scale" :title="t('weights.tooFew')" :text="t('weights.tooFew.text')">
        <AppButton kind="primary" @click="show(null)">{{ t('weights.addQualities') }}</AppButton>
      </EmptyState>
      <WeightsSummary v-if="narrow" :position :weighing @softened="view && show('typed')" />
    </div>
    <template #aside
      ><WeightsSummary v-if="weighing && !narrow" :position :weighing @softened="view && show('typed')"
    /></template>
  </ScreenLayout>
</template>

<style scoped>
.tabs {
  display: flex;
  gap: 22px;
  margin-top: -6px;
  border-bottom: 1px solid var(--line);
}
.tabs button {
  margin-bottom: -1px;
  padding: 6px 2px 8px;
  border: 0;
  border-bottom: 2px solid transparent;
  background: none;
  color: var(--muted);
  font-weight: 600;
  cursor: pointer;
}
.tabs [aria-current='true'] {
  border-color: var(--accent);
  color: var(--accent-text);
}
.body {
  padding-bottom: 24px;
}
.requirements {
  max-width: 860px;
  /* Room for the last field's suggestions. */
  padding-bottom: 200px;
}
</style>
