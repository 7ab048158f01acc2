<script setup lang="ts">
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t } from '@renderer/api/words'
import { screens } from '@renderer/shell/router'
import AppDialog from '@renderer/ui/AppDialog.vue'
import { fold } from '@renderer/ui/sorting'
import SuggestField from '@renderer/ui/SuggestField.vue'
import { computed, ref, watch } from 'vue'
import { useRouter } from 'vue-router'
import { useSearch } from './store'

defineOptions({ name: 'SearchOverlay' })
const [app, search, router] = [useApp(), useSearch(), useRouter()]
const text = ref('')
const found = useQuery('search.all', () => (search.open && text.value.trim() ? { search: text.value } : null))

const options = computed(() => {
  const records = (found.value ?? []).map(({ screen, id, name, detail }) => ({
    key: `/${screen}/${id}`,
    label: name,
    hint: [detail, t(`search.${screen}`)].filter(Boolean).join(' · '),
  }))
  const places = [
    ...screens.map(({ path, label }) => ({ key: path, label: t(label), hint: t('search.screen') })),
    { key: '/plan?export', label: t('pdf.export') },
  ]
  // From the start of a word, so that “an” finds Ann rather than Candidates.
  return [...places.filter(({ label }) => ` ${fold(label)}`.includes(` ${fold(text.value)}`)), ...records]
})

watch(
  () => search.open,
  () => (text.value = ''),
)

function go({ key }: { key: string }): void {
  search.open = false
  void router.push(key)
}
</script>

<template>
  <AppDialog v-if="app.workspace" v-model:open="search.open" :title="t('search.title')" :width="560">
    <div class="results">
      <SuggestField v-model="text" inline fetched :label="t('search.field')" :options @pick="go" />
      <p v-if="found && options.length === 0" class="muted" role="status">{{ t('search.nothing') }}</p>
    </div>
  </AppDialog>
</template>

<style scoped>
.results {
  min-height: min(360px, 50vh);
}
p {
  padding: 12px 10px;
}
</style>
