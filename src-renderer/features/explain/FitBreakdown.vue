<script setup lang="ts">
import { FULL_FIT } from '@main/domain/constants'
import type { Breakdown, Part } from '@main/domain/fit/breakdown'
import { t, words } from '@renderer/api/words'
import FitBar from '@renderer/ui/FitBar.vue'
import ExactToggle from './ExactToggle.vue'
import { exactFigures, showFit } from './fits'

defineProps<{ breakdown: Omit<Breakdown, 'ineligibleReasons'> }>()

function detail({ level, requiredLevel, weight }: Part): string {
  if (requiredLevel === null || weight === null) return t('pair.negativeLevel', { level: level ?? 0 })
  const rating =
    level === null
      ? t('word.notRated')
      : t(level < requiredLevel ? 'pair.gap' : 'pair.met', { level, required: requiredLevel })
  return `${rating} · ${t('pair.weight', { weight: words.percent(weight, exactFigures.value ? undefined : 0) })}`
}

const added = ({ value }: Part): string => `${value < 0 ? '−' : '+'}${showFit(Math.abs(value) * FULL_FIT)}`

const basis = ({ ratings, agreed }: Part): string =>
  ratings === 0 ? '' : ` · ${t('raters.basis', { ratings, agreed: String(agreed) })}`
</script>

<template>
  <section class="stack">
    <div class="row">
      <h3 class="grow">{{ t('pair.breakdown') }}</h3>
      <ExactToggle />
    </div>
    <p v-if="breakdown.parts.length === 0" class="muted">{{ t('vacancy.noQualities') }}</p>
    <ul v-else>
      <li v-for="part in breakdown.parts" :key="part.traitId" :class="{ danger: part.kind === 'negative' }">
        <span>{{ part.trait }}</span>
        <FitBar v-if="part.requiredLevel" :share="(part.level ?? 0) / part.requiredLevel" />
        <span class="figure">{{ added(part) }}</span>
        <span class="detail small" :class="part.level === null ? 'warn' : 'muted'"
          >{{ detail(part) }}{{ basis(part) }}</span
        >
      </li>
      <li class="total">
        <strong>{{ t('word.fit') }}</strong>
        <strong class="figure">{{ showFit(breakdown.fit) }}</strong>
      </li>
    </ul>
    <p v-if="breakdown.clamped" class="muted small">{{ t('pair.clamped') }}</p>
  </section>
</template>

<style scoped>
li {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto auto;
  align-items: center;
  column-gap: 8px;
  padding: 3px 0;
  line-height: 1.3;
}
.detail {
  grid-column: 1 / -1;
}
.figure {
  grid-column: 3;
  min-width: 54px;
}
.total {
  margin-top: 5px;
  padding-top: 8px;
  border-top: 1px solid var(--line);
}
</style>
