<script setup lang="ts">
import { t } from '@renderer/api/words'
import { computed } from 'vue'
import type { RuleChoices, RuleForm } from './form'
import PeopleBlank from './PeopleBlank.vue'
import TestBlank from './TestBlank.vue'
import TextBlank from './TextBlank.vue'
import WhereBlank from './WhereBlank.vue'

const { form, choices } = defineProps<{ form: RuleForm; choices: RuleChoices }>()
const emit = defineEmits<{ change: [patch: Partial<RuleForm>] }>()

/** Each language orders the blanks in its own way, so the sentence is cut at their names. */
const BLANKS = { limit: '|limit|', test: '|test|', field: '|field|', people: '|people|', where: '|where|' }
const parts = computed(() => t(`rule.blanks.${form.kind}`, { ...BLANKS, count: Number(form.limit) || 0 }).split('|'))
const amounts = computed(() => choices.fields.filter(({ type }) => type === 'number'))
const fieldId = computed({ get: () => form.fieldId, set: (chosen) => emit('change', { fieldId: chosen }) })
</script>

<template>
  <div class="sentence row wrap">
    <template v-for="(part, at) in parts" :key="at">
      <TextBlank
        v-if="part === 'limit'"
        :label="t('rule.blank.limit')"
        :value="form.limit"
        inputmode="decimal"
        @change="emit('change', { limit: $event })"
      />
      <TestBlank v-else-if="part === 'test'" :form :choices @change="emit('change', $event)" />
      <PeopleBlank v-else-if="part === 'people'" :people="form.namedPeople" @change="emit('change', $event)" />
      <WhereBlank v-else-if="part === 'where'" :form :choices @change="emit('change', $event)" />
      <select v-else-if="part === 'field'" v-model="fieldId" :aria-label="t('rule.blank.field')">
        <option v-if="fieldId === null" :value="null" disabled>{{ t('rule.blank.choose') }}</option>
        <option v-for="{ id, name } in amounts" :key="id" :value="id">{{ name }}</option>
      </select>
      <span v-else-if="part.trim()">{{ part }}</span>
    </template>
  </div>
</template>

<style scoped>
.sentence {
  --control: 30px;
  gap: 6px;
}
.sentence > :deep(:is(input, select)) {
  field-sizing: content;
  min-width: 44px;
  max-width: min(100%, 320px);
  font-weight: 600;
}
.sentence > :deep(input::placeholder) {
  font-weight: 400;
}
</style>
