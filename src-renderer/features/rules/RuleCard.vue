<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import type { RuleRow } from '@main/app/rules/rows'
import type { Fault } from '@main/domain/refusal'
import { useApp } from '@renderer/api/app'
import { sayFault, t, words } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import CheckField from '@renderer/ui/CheckField.vue'
import { shallowRef, watch } from 'vue'
import { formOf, inputOf, type RuleChoices, type RuleForm } from './form'
import RuleSentence from './RuleSentence.vue'
import RuleStanding from './RuleStanding.vue'

/** A stored rule. Each change is saved at once; one that leaves the sentence incomplete stays on screen until mended. */
const { rule } = defineProps<{ rule: RuleRow; choices: RuleChoices }>()
const app = useApp()
const form = shallowRef(formOf(rule))
const fault = shallowRef<Fault | null>(null)

function revert(): void {
  ;[form.value, fault.value] = [formOf(rule), null]
}
watch(() => JSON.stringify(formOf(rule)), revert)

async function change(patch: Partial<RuleForm>): Promise<void> {
  form.value = { ...form.value, ...patch }
  fault.value = await app.attempt('rules.update', { ...inputOf(form.value), id: rule.id })
}
</script>

<template>
  <li class="card rule" :class="{ off: !rule.on }" :aria-label="words.say(rule.sentence)">
    <CheckField
      hide-label
      :label="t('rule.switch')"
      :title="t('rule.switch')"
      :model-value="rule.on"
      @update:model-value="app.run('rules.update', { id: rule.id, on: $event })"
    />
    <div class="stack">
      <RuleSentence :form :choices @change="change" />
      <p v-if="fault" class="danger" role="alert">
        {{ t('rule.unsaved') }} {{ sayFault(fault) }}
        <button type="button" class="link" @click="revert">{{ t('action.cancel') }}</button>
      </p>
      <p v-else-if="!rule.on" class="muted">{{ t('rule.off') }}</p>
      <p v-else-if="rule.met === null" class="muted">{{ t('vacancy.updating') }}</p>
      <RuleStanding v-else :rule />
    </div>
    <AppButton
      kind="quiet"
      :icon="Trash2"
      :label="t('rule.delete')"
      @click="app.run('rules.delete', { ids: [rule.id] })"
    />
  </li>
</template>

<style scoped>
.rule {
  --control: 30px;
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) auto;
  align-items: start;
  gap: 6px;
  padding: 12px 12px 12px 16px;
}
.off {
  background: var(--panel);
}
</style>
