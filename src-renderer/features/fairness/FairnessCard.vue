<script setup lang="ts">
import { Scale } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t } from '@renderer/api/words'
import { computed, ref, watch } from 'vue'
import FairnessResult from './FairnessResult.vue'

const app = useApp()
const choices = useQuery('fairness.choices', () => ({}))
const fieldId = ref<number | null>(null)
const positionId = ref<number | null>(null)

// A protected field is there for this check alone, so it starts chosen. Any other waits to be asked for.
watch(choices, (now) => {
  if (!now?.fields.some(({ id }) => id === fieldId.value))
    fieldId.value = now?.fields.find((field) => field.protected)?.id ?? null
  if (!now?.positions.some(({ id }) => id === positionId.value)) positionId.value = null
})
/** A new result replaces the old at once, so that no figure stands under another field's name. */
const question = computed(() => `${app.revision} ${fieldId.value} ${positionId.value}`)
</script>

<template>
  <section class="stack" :aria-label="t('fairness.title')">
    <div class="head row wrap">
      <h2 class="row grow"><Scale :size="18" aria-hidden="true" />{{ t('fairness.title') }}</h2>
      <label class="row">
        {{ t('fairness.by') }}
        <select v-model="fieldId">
          <option v-if="fieldId === null" :value="null">{{ t('fairness.choose') }}</option>
          <option v-for="{ id, name } in choices?.fields" :key="id" :value="id">{{ name }}</option>
        </select>
      </label>
      <label v-if="fieldId !== null" class="row">
        {{ t('fairness.for') }}
        <select v-model="positionId">
          <option :value="null">{{ t('fairness.wholePlan') }}</option>
          <option v-for="{ id, name } in choices?.positions" :key="id" :value="id">{{ name }}</option>
        </select>
      </label>
    </div>
    <p v-if="fieldId === null" class="muted">{{ t('fairness.intro') }}</p>
    <FairnessResult v-else :key="question" :field-id :position-id />
  </section>
</template>

<style scoped>
.head {
  gap: 8px 16px;
}
h2.grow {
  flex-basis: max-content;
}
h2 svg {
  color: var(--accent);
}
select {
  max-width: 190px;
}
</style>
