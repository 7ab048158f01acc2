<script setup lang="ts">
import { X } from '@lucide/vue'
import type { Position } from '@main/domain/model'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t, words } from '@renderer/api/words'
import TraitInput from '@renderer/features/traits/TraitInput.vue'
import AppButton from '@renderer/ui/AppButton.vue'
import CheckField from '@renderer/ui/CheckField.vue'
import FitBar from '@renderer/ui/FitBar.vue'
import LevelPicker from '@renderer/ui/LevelPicker.vue'

const { position } = defineProps<{ position: Position }>()
const app = useApp()
const weights = useQuery('weights.get', () => ({ id: position.id }))
</script>

<template>
  <section class="stack">
    <h2>{{ t('positions.qualities') }}</h2>
    <p v-if="position.qualities.length === 0" class="callout warn">{{ t('positions.noQualities') }}</p>
    <table v-else class="table">
      <thead>
        <tr>
          <th>{{ t('word.quality') }}</th>
          <th>{{ t('positions.requiredLevel') }}</th>
          <th>{{ t('positions.mustHave') }}</th>
          <th class="figure">{{ t('word.weight') }}</th>
          <td />
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ traitId, name, requiredLevel, mustHave, weight } in weights?.qualities" :key="traitId">
          <th scope="row">{{ name }}</th>
          <td>
            <LevelPicker
              :label="t('positions.requiredLevelOf', { name })"
              :level="requiredLevel"
              @pick="app.run('positions.updateQuality', { id: position.id, traitId, requiredLevel: $event })"
            />
          </td>
          <td>
            <CheckField
              hide-label
              :label="t('positions.mustHaveOf', { name })"
              :model-value="mustHave"
              @update:model-value="app.run('positions.updateQuality', { id: position.id, traitId, mustHave: $event })"
            />
          </td>
          <td class="figure"><FitBar :share="weight" /> {{ words.percent(weight) }}</td>
          <td class="figure">
            <AppButton
              kind="quiet"
              :icon="X"
              :label="t('action.remove', { name })"
              @click="app.run('positions.removeTrait', { id: position.id, traitId })"
            />
          </td>
        </tr>
      </tbody>
    </table>
    <TraitInput
      kind="positive"
      :label="t('positions.addQuality')"
      :taken="position.qualities.map(({ traitId }) => traitId)"
      :add="
        (traits) => app.attempt('positions.addQualities', { id: position.id, names: traits.map(({ name }) => name) })
      "
    />
  </section>
</template>
