<script setup lang="ts">
import { SCOPES_OF_RULE } from '@main/domain/constants'
import type { RuleScope } from '@main/domain/rules/shape'
import { t } from '@renderer/api/words'
import { computed } from 'vue'
import type { RuleChoices, RuleForm } from './form'

const { form, choices } = defineProps<{ form: RuleForm; choices: RuleChoices }>()
const emit = defineEmits<{ change: [patch: Partial<RuleForm>] }>()

const scopes = computed((): readonly RuleScope[] => SCOPES_OF_RULE[form.kind])
const general = computed(() =>
  scopes.value.filter(
    (scope) =>
      scope === 'all' ||
      scope === 'eachPosition' ||
      (scope === 'eachDepartment' && (choices.departments.length > 0 || form.scope === scope)),
  ),
)

function labelOf(scope: RuleScope): string {
  if (form.kind !== 'apart' && form.kind !== 'together') return t(`rule.where.${scope}`, { place: '' })
  return t(scope === 'eachPosition' ? 'rule.blank.samePosition' : 'rule.blank.sameDepartment')
}

const where = computed({
  get: () => ({ scope: form.scope, positionId: form.positionId, department: form.department }),
  set: (chosen) => emit('change', chosen),
})
</script>

<template>
  <select v-model="where" :aria-label="t('rule.blank.where')">
    <option v-for="scope in general" :key="scope" :value="{ scope, positionId: null, department: '' }">
      {{ labelOf(scope) }}
    </option>
    <optgroup
      v-if="scopes.includes('department') && choices.departments.length > 0"
      :label="t('rule.blank.departments')"
    >
      <option
        v-for="department in choices.departments"
        :key="department"
        :value="{ scope: 'department', positionId: null, department }"
      >
        {{ t('rule.where.department', { place: department }) }}
      </option>
    </optgroup>
    <optgroup v-if="scopes.includes('position')" :label="t('import.kind.positions')">
      <option
        v-for="{ id, name } in choices.positions"
        :key="id"
        :value="{ scope: 'position', positionId: id, department: '' }"
      >
        {{ t('rule.where.position', { place: name }) }}
      </option>
    </optgroup>
  </select>
</template>
