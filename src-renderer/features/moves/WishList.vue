<script setup lang="ts">
import { ArrowUp, Equal, X } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import type { Result } from '@renderer/api/client'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import { computed } from 'vue'
import PositionPicker from './PositionPicker.vue'
import { raised, withTieToggled, type Tiers } from './tiers'

const { candidate } = defineProps<{ candidate: NonNullable<Result<'candidates.get'>> }>()
const app = useApp()
const lines = computed(() =>
  candidate.namedWishes.flatMap((tier, at) => tier.map((wish, place) => ({ ...wish, rank: at + 1, tied: place > 0 }))),
)
const save = (wishes: Tiers): Promise<unknown> =>
  app.run('wishes.set', { ids: [candidate.id], wishes: wishes.map((tier) => [...tier]) })
const remove = (id: number): Promise<unknown> => save(candidate.wishes.map((tier) => tier.filter((one) => one !== id)))
</script>

<template>
  <ol v-if="lines.length > 0" :aria-label="t('word.wishes')">
    <li v-for="({ id, name, rank, tied }, at) in lines" :key="id" class="row">
      <span class="badge">{{ t('choice.rank', { rank }) }}</span>
      <span class="name grow">{{ name }}</span>
      <template v-if="at > 0">
        <AppButton
          kind="quiet"
          :icon="ArrowUp"
          :label="t('person.raise', { name })"
          @click="save(raised(candidate.wishes, id))"
        />
        <AppButton
          kind="quiet"
          :icon="Equal"
          :label="t('person.tie', { name })"
          :aria-pressed="tied"
          @click="save(withTieToggled(candidate.wishes, id))"
        />
      </template>
      <AppButton kind="quiet" :icon="X" :label="t('person.unwish', { name })" @click="remove(id)" />
    </li>
  </ol>
  <PositionPicker
    :label="t('person.addWish')"
    :taken="candidate.wishes.flat()"
    @pick="save([...candidate.wishes, [Number($event)]])"
  />
</template>

<style scoped>
li {
  --control: 28px;
  gap: 2px;
  min-height: 30px;
}
.badge {
  justify-content: center;
  min-width: 40px;
}
.name {
  margin-left: 6px;
}
li [aria-pressed='true'] {
  background: var(--accent-soft);
  color: var(--accent-text);
}
</style>
