<script setup lang="ts">
import { useQuery } from '@renderer/api/query'
import { t } from '@renderer/api/words'
import SuggestField from '@renderer/ui/SuggestField.vue'
import { computed, ref } from 'vue'

defineProps<{ label?: string }>()
const emit = defineEmits<{ pick: [candidateId: number] }>()
const text = ref('')
const found = useQuery('candidates.list', () => (text.value.trim() ? { search: text.value, limit: 6 } : null))
const options = computed(() =>
  (found.value?.rows ?? []).map(({ id, name, tag }) => ({ key: id, label: name, hint: tag })),
)

function pick({ key }: { key: number }): void {
  text.value = ''
  emit('pick', key)
}
</script>

<template>
  <SuggestField v-model="text" fetched :label="label ?? t('pair.ask')" :options @pick="pick" />
</template>
