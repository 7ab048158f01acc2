<script setup lang="ts">
import { X } from '@lucide/vue'
import type { Position } from '@main/domain/model'
import { useApp } from '@renderer/api/app'
import { t, words } from '@renderer/api/words'
import { DEFAULT_POINTS, fromPoints, toPoints } from '@renderer/features/traits/penalty'
import { useTraits } from '@renderer/features/traits/store'
import TraitInput from '@renderer/features/traits/TraitInput.vue'
import AppButton from '@renderer/ui/AppButton.vue'
import CheckField from '@renderer/ui/CheckField.vue'
import NumberField from '@renderer/ui/NumberField.vue'
import { computed } from 'vue'

const { position } = defineProps<{ position: Position }>()
const [app, traits] = [useApp(), useTraits()]
const rules = computed(() =>
  position.negativeRules.map((rule) => {
    const trait = traits.byId.get(rule.traitId)
    return {
      ...rule,
      name: trait?.name ?? '',
      usual: toPoints(trait?.penalty) ?? DEFAULT_POINTS,
      target: { id: position.id, traitId: rule.traitId },
    }
  }),
)
</script>

<template>
  <section class="stack">
    <h2>{{ t('positions.negatives') }}</h2>
    <p class="muted">{{ t('positions.negatives.text', { points: DEFAULT_POINTS }) }}</p>
    <ul>
      <li v-for="{ name, penalty, rulesOut, usual, target } in rules" :key="target.traitId" class="row wrap">
        <span class="grow">{{ name }}</span>
        <NumberField
          v-if="!rulesOut"
          hide-label
          :label="t('positions.penaltyOf', { name })"
          :unit="t('word.points')"
          :placeholder="words.number(usual)"
          :value="toPoints(penalty)"
          :save="(points) => app.attempt('positions.updateNegativeRule', { ...target, penalty: fromPoints(points) })"
          :clear="() => app.attempt('positions.updateNegativeRule', { ...target, penalty: null })"
        />
        <CheckField
          :label="t('positions.rulesOut')"
          :model-value="rulesOut"
          @update:model-value="app.run('positions.updateNegativeRule', { ...target, rulesOut: $event })"
        />
        <AppButton
          kind="quiet"
          :icon="X"
          :label="t('action.remove', { name })"
          @click="app.run('positions.removeTrait', target)"
        />
      </li>
    </ul>
    <TraitInput
      kind="negative"
      :label="t('traits.add.negative')"
      :taken="rules.map(({ traitId }) => traitId)"
      :add="
        (typed) => app.attempt('positions.addNegativeRules', { id: position.id, names: typed.map(({ name }) => name) })
      "
    />
  </section>
</template>

<style scoped>
li {
  gap: 16px;
  padding: 6px 8px;
  border-bottom: 1px solid var(--line);
}
</style>
