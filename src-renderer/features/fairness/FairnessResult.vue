<script setup lang="ts">
import { useApp } from '@renderer/api/app'
import type { Result } from '@renderer/api/client'
import { t } from '@renderer/api/words'
import { onMounted, onUnmounted, shallowRef } from 'vue'
import StageChart from './StageChart.vue'

/** One answer to one question. The parent makes a new one of these when either changes. */
const props = defineProps<{ fieldId: number; positionId: number | null }>()
const app = useApp()
const check = shallowRef<Result<'fairness.check'>>()
let wanted = true
onUnmounted(() => (wanted = false))

// The figures come first, as finding what lies behind a flag takes some planning again.
onMounted(async () => {
  check.value = await app.run('fairness.check', { ...props })
  if (wanted && check.value?.flagged) check.value = (await app.run('fairness.review', { ...props })) ?? check.value
})
</script>

<template>
  <div class="result stack">
    <p role="status" :class="{ callout: check, warn: check?.flagged }">{{ check?.summary }}</p>
    <template v-if="check">
      <StageChart v-for="stage in check.stages" :key="stage.stage" :stage />
      <p v-for="note in check.notes" :key="note" class="muted">{{ note }}</p>
      <template v-if="check.stages.length > 0">
        <p class="muted small">{{ t('fairness.key.line') }} {{ t('fairness.key') }}</p>
        <p class="small">{{ t('fairness.caution') }}</p>
      </template>
    </template>
  </div>
</template>

<style scoped>
.result.stack {
  gap: 12px;
}
</style>
