<script setup lang="ts">
import type { Fault } from '@main/domain/refusal'
import type { RuleKind } from '@main/domain/rules/shape'
import { useApp } from '@renderer/api/app'
import { sayFault, t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import { onMounted, shallowRef, useTemplateRef } from 'vue'
import { blankForm, inputOf, type RuleChoices } from './form'
import RuleSentence from './RuleSentence.vue'

const { kind, choices } = defineProps<{ kind: RuleKind; choices: RuleChoices }>()
const emit = defineEmits<{ close: [] }>()
const app = useApp()
const form = shallowRef(blankForm(kind, choices))
const fault = shallowRef<Fault | null>(null)
const element = useTemplateRef('element')
let isSending = false

// After the menu that opened it has handed the focus back to its button.
onMounted(() => setTimeout(() => element.value?.querySelector<HTMLElement>('input, select')?.focus()))

async function add(): Promise<void> {
  if (isSending) return
  isSending = true
  const lacksTest = kind === 'only' && !form.value.traitId && !form.value.fieldId
  fault.value = lacksTest ? { code: 'error.rule.needsTest' } : await app.attempt('rules.add', inputOf(form.value))
  isSending = false
  if (!fault.value) emit('close')
}
</script>

<template>
  <form ref="element" class="card stack" :aria-label="t('rule.new')" novalidate @submit.prevent="add">
    <RuleSentence :form :choices @change="form = { ...form, ...$event }" />
    <p v-if="kind === 'total' && form.fieldId === null" class="callout">{{ t('rule.noNumbers') }}</p>
    <p v-if="fault" class="danger" role="alert">{{ sayFault(fault) }}</p>
    <div class="row">
      <AppButton kind="primary" type="submit">{{ t('rule.save') }}</AppButton>
      <AppButton @click="emit('close')">{{ t('action.cancel') }}</AppButton>
    </div>
  </form>
</template>

<style scoped>
.card {
  border-color: var(--accent);
}
</style>
