<script setup lang="ts">
import { Columns3, ListFilter } from '@lucide/vue'
import { t } from '@renderer/api/words'
import { useCandidates } from '@renderer/features/candidates/store'
import AppButton from '@renderer/ui/AppButton.vue'
import AppMenu from '@renderer/ui/AppMenu.vue'
import { computed } from 'vue'
import FieldFilter from './FieldFilter.vue'
import FieldsDialog from './FieldsDialog.vue'
import { useFields } from './store'

/** The fields' part of the candidates' toolbar. It shows nothing until there is a field. */
const [fields, candidates] = [useFields(), useCandidates()]
const filtered = computed(() => fields.unprotected.filter(({ id }) => candidates.where.some((test) => test.id === id)))
const items = computed(() =>
  fields.unprotected.map((field) => ({
    label: field.name,
    disabled: filtered.value.includes(field),
    run: () => (candidates.where = [...candidates.where, { id: field.id }]),
  })),
)
</script>

<template>
  <AppMenu v-if="items.length > 0" :items><AppButton :icon="ListFilter" :label="t('fields.filter')" /></AppMenu>
  <AppButton v-if="fields.all.length > 0" :icon="Columns3" @click="fields.managing = true">
    {{ t('word.fields') }}
  </AppButton>
  <div v-if="filtered.length > 0" class="tests row wrap">
    <FieldFilter v-for="field in filtered" :key="field.id" :field />
  </div>
  <FieldsDialog />
</template>

<style scoped>
.tests {
  flex-basis: 100%;
}
</style>
