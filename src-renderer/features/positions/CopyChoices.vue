<script setup lang="ts">
import type { PositionCopy } from '@main/app/positions/copies'
import { t } from '@renderer/api/words'

const { copies } = defineProps<{ copies: readonly PositionCopy[] }>()
const chosen = defineModel<readonly PositionCopy[]>({ required: true })

function toggle(copy: PositionCopy): void {
  chosen.value = chosen.value.includes(copy) ? chosen.value.filter((one) => one !== copy) : [...chosen.value, copy]
}

const labelOf = ({ name, department }: PositionCopy): string =>
  department && copies.some((other) => other.name === name && other.department !== department)
    ? `${name} (${department})`
    : name
</script>

<template>
  <div class="choices">
    <label v-for="copy in copies" :key="`${copy.name}\n${copy.department}`">
      <input type="checkbox" :checked="chosen.includes(copy)" @change="toggle(copy)" />
      <span class="grow">
        <strong>{{ labelOf(copy) }}</strong>
        <span class="qualities muted small">
          {{ copy.qualities.map(({ name }) => name).join(', ') || t('positions.noQualities.short') }}
        </span>
      </span>
    </label>
  </div>
</template>

<style scoped>
.choices {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(250px, 1fr));
  gap: 8px;
}
label {
  display: flex;
  gap: 10px;
  padding: 10px 12px;
  border: 1px solid var(--edge);
  border-radius: 10px;
  cursor: pointer;
}
label:hover {
  background: var(--hover);
}
label:has(:checked) {
  border-color: var(--accent);
  background: var(--accent-soft);
}
input[type='checkbox'] {
  margin-top: 2px;
}
.qualities {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
}
</style>
