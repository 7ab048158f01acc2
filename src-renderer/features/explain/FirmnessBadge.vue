<script setup lang="ts">
import { Anchor, Check, Equal, Hourglass, Pin, Scale, TriangleAlert } from '@lucide/vue'
import type { Firmness } from '@main/domain/explain/firmness'
import { t } from '@renderer/api/words'

/** Null where a search under team rules ended before it could tell. */
defineProps<{ firmness: Firmness | null; againstRule?: boolean }>()
const ICONS = { pinned: Pin, tie: Equal, kept: Anchor, close: Scale, clear: Check, unsettled: Hourglass }
</script>

<template>
  <span class="badge" :class="{ good: firmness === 'clear', warn: againstRule || firmness === 'tie' }">
    <component :is="againstRule ? TriangleAlert : ICONS[firmness ?? 'unsettled']" :size="12" aria-hidden="true" />
    {{ t(againstRule ? 'plan.againstRule' : `firmness.${firmness ?? 'unsettled'}`) }}
  </span>
</template>
