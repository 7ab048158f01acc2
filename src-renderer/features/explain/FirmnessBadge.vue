<script setup lang="ts">
import { Anchor, Check, Equal, Pin, Scale, TriangleAlert } from '@lucide/vue'
import type { Firmness } from '@main/domain/explain/firmness'
import { t } from '@renderer/api/words'

defineProps<{ firmness: Firmness; againstRule?: boolean }>()
const ICONS = { pinned: Pin, tie: Equal, kept: Anchor, close: Scale, clear: Check }
</script>

<template>
  <span class="badge" :class="{ good: firmness === 'clear', warn: againstRule || firmness === 'tie' }">
    <component :is="againstRule ? TriangleAlert : ICONS[firmness]" :size="12" aria-hidden="true" />
    {{ t(againstRule ? 'plan.againstRule' : `firmness.${firmness}`) }}
  </span>
</template>
