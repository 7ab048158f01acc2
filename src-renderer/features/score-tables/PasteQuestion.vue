<script setup lang="ts">
import type { PasteChoices } from '@main/app/score-tables/commands'
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import { usePasting } from './pasting'
import ScoreQuestion from './ScoreQuestion.vue'

const emit = defineEmits<{ pasted: [id: number] }>()
const [app, pasting] = [useApp(), usePasting()]

async function answer(more: PasteChoices): Promise<void> {
  const { text, id, choices } = pasting.waiting!
  const outcome = await pasting.paste(text, id, { ...choices, ...more })
  if (typeof outcome === 'number') emit('pasted', outcome)
  else if (outcome) app.report(outcome)
}
</script>

<template>
  <AppDialog v-if="pasting.waiting" open :title="t('scores.pasted')" :width="680" @update:open="pasting.waiting = null">
    <ScoreQuestion :question="pasting.waiting.question" @answer="answer" />
    <template #actions>
      <AppButton @click="pasting.waiting = null">{{ t('action.cancel') }}</AppButton>
    </template>
  </AppDialog>
</template>
