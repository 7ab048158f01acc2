<script setup lang="ts">
import { Ban, Pin } from '@lucide/vue'
import type { PairAnswer } from '@main/app/explain/pair-answer'
import type { Override } from '@main/domain/model'
import type { Fault } from '@main/domain/refusal'
import { useApp } from '@renderer/api/app'
import { sayFault, t, words } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import { ref, shallowRef } from 'vue'
import { sayCost } from './cost'

const { answer } = defineProps<{ answer: PairAnswer }>()
const ICONS = { pin: Pin, 'rule-out': Ban }
const app = useApp()
const open = ref(false)
const kind = ref<Override['kind']>('pin')
const reason = ref('')
const fault = shallowRef<Fault | null>(null)

function start(chosen: Override['kind']): void {
  ;[kind.value, reason.value, fault.value, open.value] = [chosen, '', null, true]
}

async function submit(): Promise<void> {
  const { candidateId, positionId } = answer
  fault.value = await app.attempt('overrides.set', { kind: kind.value, candidateId, positionId, reason: reason.value })
  open.value = fault.value !== null
}
</script>

<template>
  <div v-if="answer.override" class="callout row">
    <component :is="ICONS[answer.override.kind]" :size="16" aria-hidden="true" />
    <p class="grow">
      <strong>{{ t(`override.is.${answer.override.kind}`) }}</strong>{{
        answer.override.reason && `: ${answer.override.reason}`
      }}
      <span class="cost small">{{ sayCost(answer.override) }}</span>
    </p>
    <AppButton @click="app.run('overrides.lift', { id: answer.override.id })">{{ t('override.lift') }}</AppButton>
  </div>
  <div class="choices row wrap">
    <AppButton
      v-for="(icon, choice) in answer.override ? undefined : ICONS"
      :key="choice"
      :icon
      @click="start(choice)"
      >{{ t(`override.${choice}`) }}</AppButton
    >
    <slot />
  </div>

  <AppDialog
    v-model:open="open"
    :title="t(`override.${kind}.title`, { candidate: answer.candidate, position: answer.position })"
    :description="t('override.text')"
    @submit="submit"
  >
    <p v-if="kind === 'pin' && answer.bars.length + answer.forbiddenBy.length > 0" class="callout warn">
      {{ [...answer.bars, ...answer.forbiddenBy].map(words.say).join(' ') }} {{ t('override.against') }}
    </p>
    <p v-else-if="answer.outcome && answer.appointed === (kind === 'rule-out')" class="callout">
      {{ answer.outcome.effects.map(words.say).join(' ') }}
    </p>
    <label class="stack">
      <span class="muted small">{{ t('override.reason') }}</span>
      <input v-model="reason" autocomplete="off" />
    </label>
    <p v-if="fault" class="danger" role="alert">{{ sayFault(fault) }}</p>
    <template #actions>
      <AppButton @click="open = false">{{ t('action.cancel') }}</AppButton>
      <AppButton kind="primary" type="submit">{{ t(`override.${kind}`) }}</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.callout + .choices {
  margin-top: -12px;
}
.choices > :deep(.button) {
  padding-inline: 10px;
}
@media (width < 1500px) {
  .choices > :deep(.button svg) {
    display: none;
  }
}
.cost {
  display: block;
}
</style>
