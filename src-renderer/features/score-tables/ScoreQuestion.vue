<script setup lang="ts">
import { CircleHelp } from '@lucide/vue'
import type { PasteChoices } from '@main/app/score-tables/commands'
import type { Fault } from '@main/domain/refusal'
import { sayFault, t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import { computed, useId } from 'vue'

const props = defineProps<{ question: Fault }>()
const emit = defineEmits<{ answer: [choices: PasteChoices] }>()
const id = useId()

const answers = computed((): [label: string, choices: PasteChoices][] => {
  const { code, params } = props.question
  if (code === 'tables.ask.range') return [[t('tables.answer.range', params), { range: String(params!.range) }]]
  const edge = code.replace('tables.ask.', '')
  return (['quantities', 'scores', 'ignore'] as const).map((meaning) => [
    t(`tables.answer.${meaning}`, { edge }),
    { ...(edge !== 'column' && { lastRow: meaning }), ...(edge !== 'row' && { lastColumn: meaning }) },
  ])
})
</script>

<template>
  <div class="question callout warn" role="group" :aria-labelledby="id">
    <CircleHelp :size="18" class="warn" aria-hidden="true" />
    <div class="stack grow">
      <p :id role="alert">{{ sayFault({ ...question, place: undefined }) }}</p>
      <div class="row wrap">
        <AppButton v-for="[label, choices] in answers" :key="label" @click="emit('answer', choices)">{{
          label
        }}</AppButton>
      </div>
    </div>
  </div>
</template>

<style scoped>
.question {
  display: flex;
  gap: 10px;
}
svg {
  margin-top: 1px;
}
</style>
