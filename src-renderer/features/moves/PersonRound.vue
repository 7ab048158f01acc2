<script setup lang="ts">
import { useApp } from '@renderer/api/app'
import type { Result } from '@renderer/api/client'
import { t, words } from '@renderer/api/words'
import PersonFields from '@renderer/features/fields/PersonFields.vue'
import CheckField from '@renderer/ui/CheckField.vue'
import { computed } from 'vue'
import CurrentPosition from './CurrentPosition.vue'
import { useRound } from './store'
import SwitchOffer from './SwitchOffer.vue'
import WishList from './WishList.vue'

/** What is known of a person beyond traits. It stays folded or open from one person to the next. */
const { candidate } = defineProps<{ candidate: NonNullable<Result<'candidates.get'>> }>()
const [app, round] = [useApp(), useRound()]
const gist = computed(() =>
  [
    candidate.from && t('person.from', { position: candidate.from }),
    candidate.wishes.length > 0 && t('person.wishes', { count: candidate.wishes.flat().length }),
    candidate.mustPlace && t('word.mustPlace'),
  ]
    .filter(Boolean)
    .join(' · '),
)
</script>

<template>
  <p v-if="candidate.whyLeftOut" class="callout warn">{{ t('moves.leftOut') }} {{ words.say(candidate.whyLeftOut) }}</p>
  <details :open="round.unfolded" @toggle="round.unfolded = ($event.target as HTMLDetailsElement).open">
    <summary>
      {{ t('person.more') }}
      <span v-if="gist && !round.unfolded" class="gist small">{{ gist }}</span>
    </summary>
    <div v-if="round.unfolded" class="body stack loose">
      <section class="stack">
        <h3>{{ t('word.wishes') }}</h3>
        <WishList :candidate />
        <SwitchOffer v-if="candidate.wishes.length > 0" kind="wishes" />
      </section>
      <section class="stack">
        <h3>{{ t('word.currentPosition') }}</h3>
        <CurrentPosition :candidate />
        <SwitchOffer v-if="typeof candidate.currentPosition === 'number'" kind="staying" />
        <CheckField
          :label="t('word.mustPlace')"
          :hint="t('person.mustPlace.hint')"
          :model-value="candidate.mustPlace"
          @update:model-value="app.run('candidates.setMustPlace', { ids: [candidate.id], mustPlace: $event })"
        />
      </section>
      <PersonFields :candidate />
    </div>
  </details>
</template>

<style scoped>
summary {
  padding: 3px 0;
  color: var(--muted);
  font-size: 13px;
  font-weight: 600;
  cursor: pointer;
}
.gist {
  display: block;
  color: var(--text);
  font-weight: 400;
}
.body {
  margin-top: 12px;
}
</style>
