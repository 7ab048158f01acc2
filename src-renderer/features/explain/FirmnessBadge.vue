<script setup lang="ts">
import { Anchor, Check, Equal, Hourglass, Pin, Scale, TriangleAlert } from '@lucide/vue'
import { isWeak } from '@main/domain/constants'
import type { Firmness } from '@main/domain/explain/firmness'
import { t } from '@renderer/api/words'
import { computed } from 'vue'

/** `firmness` is null where a search under team rules ended before it could tell. */
const props = defineProps<{ firmness: Firmness | null; fit: number; againstRule?: boolean }>()
const ICONS = { pinned: Pin, tie: Equal, kept: Anchor, close: Scale, clear: Check, unsettled: Hourglass }
const badge = computed(() => {
  const kind = props.firmness ?? 'unsettled'
  if (props.againstRule) return { tone: 'warn', icon: TriangleAlert, text: t('plan.againstRule') }
  // Being the best of a poor field is no praise.
  if (kind === 'clear' && isWeak(props.fit)) return { tone: 'warn', icon: TriangleAlert, text: t('fit.weak') }
  return { tone: { good: kind === 'clear', warn: kind === 'tie' }, icon: ICONS[kind], text: t(`firmness.${kind}`) }
})
</script>

<template>
  <span class="badge" :class="badge.tone">
    <component :is="badge.icon" :size="12" aria-hidden="true" />
    {{ badge.text }}
  </span>
</template>
