<script setup lang="ts">
import { useQuery } from '@renderer/api/query'
import { t } from '@renderer/api/words'
import CheckField from '@renderer/ui/CheckField.vue'
import { computed, onUnmounted } from 'vue'

/** The fields by which a PDF's fairness appendix checks the plan. Shows nothing for a plan with no fields. */
const { approvalId } = defineProps<{ approvalId: number | null }>()
const chosen = defineModel<number[]>({ required: true })
const choices = useQuery('fairness.choices', () => ({ approvalId }))
const fields = computed(() => choices.value?.fields ?? [])
// The appendix tells of protected data, so it is asked for each time.
onUnmounted(() => (chosen.value = []))

function turn(on: boolean): void {
  const usual = fields.value.filter((field) => field.protected)
  const first = fields.value.find(({ type }) => type === 'text') ?? fields.value[0]!
  chosen.value = on ? (usual.length > 0 ? usual : [first]).map(({ id }) => id) : []
}
const toggle = (id: number, on: boolean): unknown =>
  (chosen.value = on ? [...chosen.value, id] : chosen.value.filter((other) => other !== id))
</script>

<template>
  <template v-if="fields.length > 0">
    <CheckField :label="t('fairness.pdf')" :model-value="chosen.length > 0" @update:model-value="turn" />
    <div v-if="chosen.length > 0" class="fields" role="group" :aria-label="t('fairness.by')">
      <CheckField
        v-for="{ id, name } in fields"
        :key="id"
        :label="name"
        :model-value="chosen.includes(id)"
        @update:model-value="toggle(id, $event)"
      />
    </div>
  </template>
</template>

<style scoped>
.fields {
  display: flex;
  flex-wrap: wrap;
  gap: 0 16px;
  padding-left: 26px;
}
</style>
