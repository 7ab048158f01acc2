<script setup lang="ts">
import { Check } from '@lucide/vue'
import { FULL_FIT } from '@main/domain/constants'
import type { Position } from '@main/domain/model'
import { useQuery } from '@renderer/api/query'
import { t, words } from '@renderer/api/words'
import { toPoints } from '@renderer/features/traits/penalty'
import { useTraits } from '@renderer/features/traits/store'
import FitBar from '@renderer/ui/FitBar.vue'
import { computed, ref } from 'vue'
import { RouterLink } from 'vue-router'
import type { Weighing } from './weighing'
import WeightSpread from './WeightSpread.vue'

const { position, weighing } = defineProps<{ position: Position; weighing: Weighing }>()
defineEmits<{ softened: [] }>()
const SHOWN = 15
const traits = useTraits()
const best = useQuery('weights.best', () => ({ id: position.id }))
const showAll = ref(false)
const heaviest = computed(() => weighing.qualities.toSorted((a, b) => b.weight - a.weight))
const mustHaves = computed(() => weighing.qualities.filter(({ mustHave }) => mustHave))
const rules = computed(() => position.negativeRules.filter(({ penalty, rulesOut }) => rulesOut || penalty !== null))
</script>

<template>
  <aside class="summary stack loose" :aria-label="t('weights.summary')" tabindex="0">
    <section class="stack">
      <div>
        <h2>{{ t('weights.summary') }}</h2>
        <p class="muted">{{ t('weights.summary.text', { method: weighing.weighed ? weighing.method : 'none' }) }}</p>
      </div>
      <TransitionGroup tag="ol" name="rise" :aria-label="t('weights.title')">
        <li
          v-for="{ traitId, name, weight } in showAll ? heaviest : heaviest.slice(0, SHOWN)"
          :key="traitId"
          class="row"
        >
          <span class="grow clip" :title="name">{{ name }}</span>
          <FitBar :share="weight / Math.max(heaviest[0]!.weight, Math.min(1, 2 / heaviest.length))" />
          <span class="figure">{{ words.percent(weight, weight > 0 && weight < 0.01 ? 1 : 0) }}</span>
        </li>
      </TransitionGroup>
      <button v-if="heaviest.length > SHOWN" class="link" :aria-expanded="showAll" @click="showAll = !showAll">
        {{ showAll ? t('weights.summary.fewer') : t('list.more', { count: heaviest.length - SHOWN }) }}
      </button>
      <WeightSpread :weighing @softened="$emit('softened')" />
    </section>
    <section class="stack">
      <h3>{{ t('weights.best') }}</h3>
      <p v-if="best?.length === 0" class="muted">{{ t('weights.best.none') }}</p>
      <TransitionGroup v-else tag="ol" name="rise" :aria-label="t('weights.best')">
        <li v-for="{ id, name, fit, appointed } in best" :key="id" class="row">
          <span class="grow row">
            <RouterLink class="clip" :to="`/candidates/${id}`" :title="name">{{ name }}</RouterLink>
            <Check v-if="appointed" :size="15" role="img" :aria-label="t('weights.best.appointed')" />
          </span>
          <FitBar :share="fit / FULL_FIT" />
          <span class="figure">{{ words.fit(fit, 0) }}</span>
        </li>
      </TransitionGroup>
      <p v-if="best?.some(({ appointed }) => appointed)" class="muted small row" aria-hidden="true">
        <Check :size="13" />{{ t('weights.best.appointed') }}
      </p>
    </section>
    <section v-if="mustHaves.length > 0" class="stack">
      <h3>{{ t('positions.mustHave') }}</h3>
      <p class="row wrap">
        <span v-for="{ traitId, name, requiredLevel } in mustHaves" :key="traitId" class="badge">
          {{ t('weights.summary.level', { name, level: requiredLevel }) }}
        </span>
      </p>
    </section>
    <section v-if="rules.length > 0" class="stack">
      <h3>{{ t('weights.summary.negatives') }}</h3>
      <p class="row wrap">
        <span v-for="{ traitId, penalty, rulesOut } in rules" :key="traitId" class="badge">
          {{
            t(rulesOut ? 'weights.summary.rulesOut' : 'weights.summary.penalty', {
              name: traits.byId.get(traitId)?.name ?? '',
              points: toPoints(penalty) ?? 0,
            })
          }}
        </span>
      </p>
    </section>
  </aside>
</template>

<style scoped>
.summary {
  flex: none;
  width: clamp(280px, 24vw, 360px);
  padding: 22px 18px;
  overflow: auto;
  border-left: 1px solid var(--line);
  outline-offset: -2px;
  background: var(--panel);
}
li {
  min-height: 26px;
}
li .bar {
  width: 18%;
}
.figure {
  min-width: 40px;
}
.badge {
  overflow-wrap: anywhere;
}
.rise-move {
  transition: transform 0.25s;
}
.rise-leave-active {
  display: none;
}
@media (width < 900px) {
  .summary {
    width: auto;
    border: 1px solid var(--line);
    border-radius: 12px;
  }
}
</style>
