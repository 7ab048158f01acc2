<script setup lang="ts">
import { Check, Pin } from '@lucide/vue'
import { FULL_FIT } from '@main/domain/constants'
import { t, words } from '@renderer/api/words'

/** `fit` is null where the pair is not eligible, and undefined while it is loading. */
defineProps<{ fit?: number | null; appointed: boolean; pinned: boolean }>()
</script>

<template>
  <span
    class="fit"
    :class="{ appointed, barred: fit === null }"
    :style="{ '--share': `${((fit ?? 0) / FULL_FIT) ** 2 * 100}%` }"
  >
    <template v-if="appointed">
      <component :is="pinned ? Pin : Check" :size="14" :stroke-width="3" aria-hidden="true" />
      <span class="visually-hidden">{{ t(pinned ? 'firmness.pinned' : 'matrix.appointed') }}</span>
    </template>
    <template v-if="fit === null">
      <span aria-hidden="true">–</span><span class="visually-hidden">{{ t('matrix.notEligible') }}</span>
    </template>
    <template v-else-if="fit !== undefined">{{ words.fit(fit, 0) }}</template>
  </span>
</template>

<style scoped>
.fit {
  display: block;
  height: 100%;
  line-height: calc(var(--row) - 2px);
  text-align: center;
  border-radius: 4px;
  background: color-mix(in srgb, var(--heat) var(--share), var(--panel));
  font-size: 13px;
  font-variant-numeric: tabular-nums;
}
.appointed {
  display: flex;
  align-items: center;
  justify-content: center;
  gap: 4px;
  box-shadow: inset 0 0 0 2px var(--accent-text);
  font-weight: 700;
}
.barred {
  background: repeating-linear-gradient(135deg, var(--panel) 0 5px, var(--hover) 5px 7px);
  color: var(--muted);
}
</style>
