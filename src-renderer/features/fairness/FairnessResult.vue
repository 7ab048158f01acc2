<script setup lang="ts">
import { useApp } from '@renderer/api/app'
import type { Result } from '@renderer/api/client'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import { onMounted, onUnmounted, shallowRef } from 'vue'
import StageChart from './StageChart.vue'

/** One answer to one question. The parent makes a new one of these when either changes. */
const props = defineProps<{ fieldId: number; positionId: number | null }>()
const app = useApp()
const check = shallowRef<Result<'fairness.review'>>()
const canReview = shallowRef(false)
let wanted = true
onUnmounted(() => (wanted = false))

async function review(): Promise<void> {
  canReview.value = false
  const reviewed = await app.run('fairness.review', { ...props })
  if (reviewed) check.value = reviewed
  else canReview.value = true
}

// The figures come first, as finding what lies behind a flag takes some planning again.
onMounted(async () => {
  const figures = (check.value = await app.run('fairness.check', { ...props }))
  if (!wanted || !figures?.flagged) return
  if (figures.isReviewSlow) canReview.value = true
  else await review()
})
</script>

<template>
  <div class="result stack">
    <p role="status" :class="{ callout: check, warn: check?.flagged }">{{ check?.summary }}</p>
    <template v-if="check">
      <p v-if="canReview">
        <AppButton @click="review">{{ t('fairness.findCauses') }}</AppButton>
      </p>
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
