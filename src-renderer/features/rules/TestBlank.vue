<script setup lang="ts">
import { RULE_OPERATORS } from '@main/domain/constants'
import { useQuery } from '@renderer/api/query'
import { t } from '@renderer/api/words'
import { computed, useId } from 'vue'
import type { RuleChoices, RuleForm } from './form'
import TextBlank from './TextBlank.vue'

/** "with First aid at least 3". */
const { form, choices } = defineProps<{ form: RuleForm; choices: RuleChoices }>()
const emit = defineEmits<{ change: [patch: Partial<RuleForm>] }>()
const USUAL_LEVEL = 3
const listId = useId()

const isText = (fieldId: number | null): boolean =>
  choices.fields.some(({ id, type }) => id === fieldId && type === 'text')
const known = useQuery('fields.values', () => (isText(form.fieldId) ? { id: form.fieldId!, limit: 50 } : null))
const operators = computed(() => (isText(form.fieldId) ? (['=', '!='] as const) : RULE_OPERATORS))
const operator = computed({ get: () => form.operator, set: (chosen) => emit('change', { operator: chosen }) })

/** A trait's number, a field's number negated, or 0 for anyone. */
const subject = computed({
  get: () => form.traitId ?? 0 - (form.fieldId ?? 0),
  set(chosen) {
    const [traitId, fieldId] = [chosen > 0 ? chosen : null, chosen < 0 ? -chosen : null]
    if (traitId && form.traitId) return emit('change', { traitId })
    emit('change', { traitId, fieldId, operator: isText(fieldId) ? '=' : '>=', value: traitId && USUAL_LEVEL })
  },
})
</script>

<template>
  <span v-if="subject || form.kind === 'only'">{{ t('rule.blank.with') }}</span>
  <select v-model="subject" :aria-label="t('rule.blank.subject')">
    <option :value="0" :disabled="form.kind === 'only'">
      {{ t(form.kind === 'only' ? 'rule.blank.choose' : 'rule.blank.anyone') }}
    </option>
    <optgroup v-if="choices.fields.length > 0" :label="t('import.kind.fields')">
      <option v-for="{ id, name } in choices.fields" :key="id" :value="-id">{{ name }}</option>
    </optgroup>
    <optgroup :label="t('import.kind.traits')">
      <option v-for="{ id, name } in choices.traits" :key="id" :value="id">{{ name }}</option>
    </optgroup>
  </select>
  <template v-if="subject">
    <select v-model="operator" :aria-label="t('rule.blank.operator')">
      <option v-for="one in operators" :key="one" :value="one">{{ t(`rule.operator.${one}`) }}</option>
    </select>
    <TextBlank
      :label="t(form.traitId ? 'rule.blank.level' : 'rule.blank.value')"
      :value="form.value"
      :list="known ? listId : undefined"
      @change="emit('change', { value: $event })"
    />
    <datalist v-if="known" :id="listId">
      <option v-for="{ value } in known.rows" :key="value" :value />
    </datalist>
  </template>
</template>
