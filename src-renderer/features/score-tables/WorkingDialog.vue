<script setup lang="ts">
import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from '@lucide/vue'
import { useQuery } from '@renderer/api/query'
import { sayFault, t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import { useEventListener } from '@vueuse/core'
import { computed, ref, useTemplateRef, watch } from 'vue'
import WorkingPicture from './WorkingPicture.vue'

/** The solution step by step, for a score table or, without `tableId`, for the staffing plan. */
const props = defineProps<{ tableId?: number }>()
const open = defineModel<boolean>('open', { required: true })
const working = useQuery('working.steps', () => (open.value ? { id: props.tableId } : null))
const steps = computed(() => working.value?.steps ?? [])
const at = ref(0)
const step = computed(() => steps.value[at.value])
const size = computed(() => steps.value.at(-1)?.rows.length ?? 0)
watch(working, () => (at.value = 0))

// The dialog would give the focus to the picture, where the arrows scroll.
const next = useTemplateRef('next')
watch(next, (button) => setTimeout(() => button?.$el.focus()))

const go = (to: number): void => void (at.value = Math.max(0, Math.min(steps.value.length - 1, to)))

useEventListener('keydown', (event) => {
  const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key]
  // While the picture has the focus, the arrow keys scroll it instead of changing the step.
  if (open.value && move && !(event.target as Element).matches('.picture')) go(at.value + move)
})
</script>

<template>
  <AppDialog
    v-if="working"
    v-model:open="open"
    :title="t('working.title')"
    :description="working.fault ? sayFault(working.fault) : t('working.text')"
    :width="working.fault ? 480 : size > 5 ? 1100 : 820"
  >
    <!-- Room for the tallest step, so that the buttons stay under the pointer from step to step. -->
    <div v-if="step" class="step stack" :style="{ minHeight: `${165 + size * (size > 8 ? 24 : 38)}px` }">
      <div class="sentence" aria-live="polite">
        <strong>{{ at + 1 }}. {{ step.title }}</strong>
        <p>{{ step.text }}</p>
      </div>
      <WorkingPicture :step />
    </div>
    <template v-if="step" #actions>
      <span class="grow muted">{{ t('working.step', { step: at + 1, steps: steps.length }) }}</span>
      <AppButton :icon="ChevronFirst" :label="t('working.first')" :aria-disabled="at === 0" @click="go(0)" />
      <AppButton :icon="ChevronLeft" :aria-disabled="at === 0" @click="go(at - 1)">{{ t('working.back') }}</AppButton>
      <AppButton
        ref="next"
        kind="primary"
        :icon="ChevronRight"
        :aria-disabled="at === steps.length - 1"
        @click="go(at + 1)"
        >{{ t('working.next') }}</AppButton
      >
      <AppButton
        :icon="ChevronLast"
        :label="t('working.last')"
        :aria-disabled="at === steps.length - 1"
        @click="go(Infinity)"
      />
    </template>
  </AppDialog>
</template>

<style scoped>
.step {
  flex: none;
}
.sentence {
  min-height: 4.4em;
}
/* Not `disabled`, which would take the focus away at the last step. */
[aria-disabled='true'] {
  opacity: 0.45;
}
</style>
