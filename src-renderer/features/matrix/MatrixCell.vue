<script setup lang="ts">
import { Check, Pin } from '@lucide/vue'
import { isWeak } from '@main/domain/constants'
import { t } from '@renderer/api/words'
import { showFit } from '@renderer/features/explain/fits'

/** `fit` is null where the pair is not eligible, and undefined while it is loading. */
defineProps<{ fit?: number | null; appointed: boolean; pinned: boolean; shortlisted: boolean }>()
</script>

<template>
  <span class="fit" :class="{ appointed, shortlisted, weak: isWeak(fit ?? 0) }">
    <template v-if="appointed">
      <component :is="pinned ? Pin : Check" :size="14" :stroke-width="3" aria-hidden="true" />
      <span class="visually-hidden">{{ t(pinned ? 'firmness.pinned' : 'matrix.appointed') }}</span>
    </template>
    <template v-if="fit === null">
      <span aria-hidden="true">–</span><span class="visually-hidden">{{ t('matrix.notEligible') }}</span>
    </template>
    <template v-else-if="fit !== undefined">{{ showFit(fit) }}</template>
  </span>
</template>

<style scoped>
.fit {
  display: block;
  height: 100%;
  line-height: calc(var(--row) - 2px);
  text-align: center;
  border-radius: 4px;
  font-size: 13px;
  font-variant-numeric: tabular-nums;
}
.weak {
  color: var(--muted);
}
.shortlisted {
  background: var(--accent-soft);
  font-weight: 600;
}
.appointed {
  display: flex;
  align-items: center;
  justify-content: center;
  gap: 4px;
  background: var(--accent);
  color: var(--on-accent);
  font-weight: 700;
}
.appointed.weak {
  background: var(--warn-strong);
  box-shadow: inset 0 0 0 1px var(--warn);
  color: var(--warn);
}
</style>
