<script setup lang="ts">
import { X } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import type { Result } from '@renderer/api/client'
import { t, words } from '@renderer/api/words'
import TraitInput from '@renderer/features/traits/TraitInput.vue'
import AppButton from '@renderer/ui/AppButton.vue'
import LevelPicker from '@renderer/ui/LevelPicker.vue'
import { RouterLink } from 'vue-router'

/** A person's traits, typed freely. A level that raters have a say in is changed on the scorecard, beside their ratings. */
const { candidate } = defineProps<{ candidate: NonNullable<Result<'candidates.get'>>; isNew: boolean }>()
defineEmits<{ next: [] }>()
const app = useApp()

const setLevel = (traitId: number, level: number | null): Promise<unknown> =>
  app.run('candidates.setLevels', { cells: [{ candidateId: candidate.id, traitId, level }] })
</script>

<template>
  <section v-for="kind in ['positive', 'negative'] as const" :key="kind" class="stack">
    <div class="row wrap">
      <h3 class="name">{{ t(`candidates.${kind}`) }}</h3>
      <RouterLink v-if="kind === 'positive'" class="small" :to="`/scorecard/${candidate.id}`">{{
        t('scorecard.open')
      }}</RouterLink>
    </div>
    <TraitInput
      :kind
      :label="t(`traits.add.${kind}`)"
      :taken="candidate.traits.map(({ id }) => id)"
      :add="(traits) => app.attempt('candidates.addTraits', { ids: [candidate.id], kind, traits })"
      @done="$emit('next')"
    />
    <p v-if="kind === 'positive' && (isNew || candidate.traits.length === 0)" class="muted small">
      {{ t(candidate.traits.length === 0 ? 'candidates.traitHint' : 'candidates.nextHint') }}
    </p>
    <ul>
      <li
        v-for="{ id, name, level, ratings, agreed } in candidate.traits.filter((trait) => trait.kind === kind)"
        :key="id"
        class="trait row wrap"
      >
        <span class="name">{{ name }}</span>
        <span v-if="ratings > 0" class="row">
          <span class="muted small">{{ t('raters.basis', { ratings, agreed: String(agreed) }) }}</span>
          <strong class="figure">{{ words.level(level) }}</strong>
        </span>
        <span v-else class="row">
          <LevelPicker
            :label="t('candidates.levelOf', { name })"
            :level
            :negative="kind === 'negative'"
            @pick="setLevel(id, $event)"
          />
          <AppButton kind="quiet" :icon="X" :label="t('action.remove', { name })" @click="setLevel(id, null)" />
        </span>
      </li>
    </ul>
  </section>
</template>

<style scoped>
.trait {
  --control: 28px;
  justify-content: end;
  gap: 0 8px;
  min-height: 30px;
}
.name {
  flex: 1 1 auto;
  min-width: 0;
}
</style>
