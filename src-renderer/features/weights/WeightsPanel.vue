<script setup lang="ts">
import type { Position } from '@main/domain/model'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t, words } from '@renderer/api/words'
import NumberField from '@renderer/ui/NumberField.vue'
import SegmentedControl from '@renderer/ui/SegmentedControl.vue'

const { position } = defineProps<{ position: Position }>()
const app = useApp()
const weights = useQuery('weights.get', () => ({ id: position.id }))
const table = useQuery('weights.table', () => ({ id: position.id }))

function answer(row: number, column: number, event: Event): void {
  const [first, second] = [position.qualities[row]!.traitId, position.qualities[column]!.traitId]
  const value = Number((event.target as HTMLSelectElement).value) as 0 | 1 | 2
  void app.run('weights.answer', { id: position.id, first, second, value })
}
</script>

<template>
  <section v-if="weights && table" class="stack">
    <h2>{{ t('weights.title') }}</h2>
    <SegmentedControl
      :label="t('weights.method')"
      :options="(['points', 'typed'] as const).map((value) => ({ value, label: t(`weights.${value}`) }))"
      :model-value="weights.method"
      @update:model-value="app.run('weights.setMethod', { id: position.id, method: $event })"
    />
    <template v-if="weights.method === 'points'">
      <p class="muted">{{ t('weights.points.text') }}</p>
      <table class="table">
        <thead>
          <tr>
            <td />
            <th v-for="{ name } in weights.qualities" :key="name">{{ name }}</th>
            <th class="figure">{{ t('weights.sum') }}</th>
            <th class="figure">{{ t('word.weight') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ name, weight }, row) in weights.qualities" :key="name">
            <th scope="row">{{ name }}</th>
            <td v-for="(points, column) in table.values[row]" :key="column">
              <select
                :aria-label="t('weights.cell', { first: name, second: weights.qualities[column]?.name ?? '' })"
                :value="points"
                :disabled="row === column"
                @change="answer(row, column, $event)"
              >
                <option v-for="value in [2, 1, 0]" :key="value">{{ value }}</option>
              </select>
            </td>
            <td class="figure">{{ table.sums[row] }}</td>
            <td class="figure">{{ words.percent(weight) }}</td>
          </tr>
        </tbody>
      </table>
      <p class="muted">
        {{ t('weights.check', { sum: table.sums.reduce((a, b) => a + b), n: table.sums.length }) }}
      </p>
    </template>
    <template v-else>
      <NumberField
        v-for="{ traitId, name, typedWeight } in weights.qualities"
        :key="traitId"
        :label="name"
        :value="typedWeight"
        :save="(weight) => app.attempt('weights.type', { id: position.id, traitId, weight })"
      />
    </template>
  </section>
</template>
