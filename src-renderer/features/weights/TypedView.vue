<script setup lang="ts">
import { useApp } from '@renderer/api/app'
import { t, words } from '@renderer/api/words'
import NumberField from '@renderer/ui/NumberField.vue'
import type { Weighing } from './weighing'

defineProps<{ weighing: Weighing }>()
const app = useApp()
</script>

<template>
  <section class="typed stack">
    <p class="muted">{{ t('weights.typed.text') }}</p>
    <table class="table">
      <thead>
        <tr>
          <th>{{ t('word.trait') }}</th>
          <th>{{ t('weights.typed.number') }}</th>
          <th v-if="weighing.method === 'typed'" class="figure">{{ t('word.weight') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ traitId, name, typedWeight, weight } in weighing.qualities" :key="traitId">
          <th scope="row">{{ name }}</th>
          <td>
            <NumberField
              hide-label
              :label="t('weights.typed.of', { name })"
              :placeholder="t('weights.typed.average')"
              :value="typedWeight"
              :save="(typed) => app.attempt('weights.type', { id: weighing.id, traitId, weight: typed })"
            />
          </td>
          <td v-if="weighing.method === 'typed'" class="figure">{{ words.percent(weight) }}</td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
.typed {
  max-width: 640px;
}
table {
  table-layout: fixed;
}
thead th:first-child {
  width: 50%;
}
</style>
