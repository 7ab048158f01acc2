<script setup lang="ts">
import { FileSpreadsheet, X } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import SuggestField from '@renderer/ui/SuggestField.vue'
import { computed, ref } from 'vue'
import { useScorecard } from './store'

const SUGGESTED = 5
const [app, scorecard] = [useApp(), useScorecard()]
const open = ref(false)
const raterId = ref<number | null>(null)
const positionId = ref<number | null>(null)
const people = ref<{ key: number; label: string }[]>([])
const search = ref('')

const positions = useQuery('positions.list', () => (open.value ? {} : null))
const found = useQuery('scorecard.people', () =>
  search.value.trim() ? { search: search.value, limit: SUGGESTED } : null,
)
const options = computed(() =>
  (search.value.trim() ? (found.value?.rows ?? []) : [])
    .filter(({ id }) => !people.value.some(({ key }) => key === id))
    .map(({ id, name }) => ({ key: id, label: name })),
)

function start(): void {
  raterId.value = positionId.value = null
  people.value = []
  open.value = true
}

function add(person: { key: number; label: string }): void {
  people.value.push(person)
  search.value = ''
}

async function save(): Promise<void> {
  const candidateIds = people.value.map(({ key }) => key)
  const given = { raterId: raterId.value, positionId: positionId.value, candidateIds }
  if (await app.save(await app.run('scorecard.workbooks', given))) open.value = false
}
</script>

<template>
  <AppButton :icon="FileSpreadsheet" @click="start">{{ t('scorecards.open') }}</AppButton>
  <AppDialog v-model:open="open" :title="t('scorecards.title')" :description="t('scorecards.text')" @submit="save">
    <label class="choice">
      {{ t('word.rater') }}
      <select v-model="raterId">
        <option :value="null">{{ t('scorecards.allRaters') }}</option>
        <option v-for="{ id, name } in scorecard.raters" :key="id" :value="id">{{ name }}</option>
      </select>
    </label>
    <label v-if="positions && positions.length > 1" class="choice">
      {{ t('scorecard.for') }}
      <select v-model="positionId">
        <option :value="null">{{ t('scorecard.for.all') }}</option>
        <option v-for="{ id, label } in positions" :key="id" :value="id">{{ label }}</option>
      </select>
    </label>
    <p>
      {{ t(people.length > 0 ? 'scorecards.chosen' : positionId ? 'scorecards.applicants' : 'scorecards.everyone') }}
    </p>
    <div v-if="people.length > 0" class="row wrap">
      <AppButton
        v-for="({ key, label }, at) in people"
        :key
        :icon="X"
        :aria-label="t('action.remove', { name: label })"
        @click="people.splice(at, 1)"
        >{{ label }}</AppButton
      >
    </div>
    <SuggestField v-model="search" inline fetched :label="t('scorecards.choose')" :options @pick="add" />
    <template #actions>
      <AppButton @click="open = false">{{ t('action.cancel') }}</AppButton>
      <AppButton kind="primary" type="submit">{{ t('scorecards.save') }}</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.choice {
  display: grid;
  gap: 4px;
}
</style>
