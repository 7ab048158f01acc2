<script setup lang="ts">
import type { WishTrial } from '@main/domain/explain/wish-trade-off'
import { t, words } from '@renderer/api/words'
import { FIT_PER_POINT } from '@renderer/ui/numbers'
import { computed } from 'vue'
import { axisFor } from './chart-axis'

const { trials } = defineProps<{ trials: readonly WishTrial[] }>()
defineEmits<{ choose: [wishPoints: number] }>()
const [LEFT, RIGHT, TOP, BOTTOM] = [46, 396, 44, 216]
/** Dots nearer than this would write their labels over each other. */
const LABEL_ROOM = { x: 26, y: 14 }

const filled = computed(() => trials.filter(({ averageFit }) => averageFit !== null))
const across = computed(() =>
  axisFor(
    filled.value.map(({ firstChoices }) => firstChoices),
    1,
    [LEFT + 14, RIGHT],
  ),
)
const up = computed(() =>
  axisFor(
    filled.value.map(({ averageFit }) => averageFit!),
    FIT_PER_POINT,
    [BOTTOM, TOP],
  ),
)

/** Settings with the same result share a dot, which chooses the lowest of them. */
const dots = computed(() =>
  [...Map.groupBy(filled.value, ({ firstChoices, averageFit }) => `${firstChoices} ${averageFit}`).values()].map(
    (same) => {
      const { wishPoints, firstChoices, averageFit } = same[0]!
      const ends = new Set([wishPoints, same.at(-1)!.wishPoints])
      return {
        wishPoints,
        label: [...ends].map((points) => words.number(points / FIT_PER_POINT)).join('–'),
        current: same.some(({ current }) => current),
        x: across.value.at(firstChoices),
        y: up.value.at(averageFit!),
      }
    },
  ),
)
const labelled = computed(() => {
  const kept: typeof dots.value = []
  for (const dot of dots.value.toSorted((a, b) => Number(b.current) - Number(a.current)))
    if (!kept.some(({ x, y }) => Math.abs(x - dot.x) < LABEL_ROOM.x && Math.abs(y - dot.y) < LABEL_ROOM.y))
      kept.push(dot)
  return kept
})
</script>

<template>
  <svg v-if="dots.length > 0" viewBox="0 0 440 260" role="img" :aria-label="t('tradeOff.chart')">
    <text x="0" y="12">{{ t('tradeOff.fit') }}</text>
    <g v-for="tick in up.ticks" :key="tick" :transform="`translate(0 ${up.at(tick)})`">
      <line :x1="LEFT" :x2="RIGHT + 30" />
      <text :x="LEFT - 8" y="4" text-anchor="end">{{ words.fit(tick, 0) }}</text>
    </g>
    <text v-for="tick in across.ticks" :key="tick" :x="across.at(tick)" :y="BOTTOM + 20" text-anchor="middle">
      {{ words.number(tick) }}
    </text>
    <text :x="(LEFT + RIGHT) / 2" y="256" text-anchor="middle">{{ t('tradeOff.first') }}</text>
    <polyline :points="dots.map(({ x, y }) => `${x},${y}`).join(' ')" />
    <g
      v-for="dot in dots"
      :key="dot.wishPoints"
      class="dot"
      :class="{ current: dot.current }"
      :transform="`translate(${dot.x} ${dot.y})`"
      @click="dot.current || $emit('choose', dot.wishPoints)"
    >
      <title>{{ t('tradeOff.points') }}: {{ dot.label }}</title>
      <circle class="reach" r="12" />
      <circle class="mark" :r="dot.current ? 7 : 5" />
      <text v-if="labelled.includes(dot)" x="5" y="-10">{{ dot.label }}</text>
    </g>
  </svg>
</template>

<style scoped>
text {
  fill: var(--muted);
  font-size: 12px;
  font-variant-numeric: tabular-nums;
}
line {
  stroke: var(--line);
}
polyline {
  fill: none;
  stroke: var(--bar);
  stroke-width: 1.5;
}
.dot {
  cursor: pointer;
}
.dot text {
  fill: var(--text);
  font-weight: 600;
  pointer-events: none;
}
.reach {
  fill: transparent;
}
.dot:hover .reach {
  fill: var(--accent-soft);
}
.mark {
  fill: var(--page);
  stroke: var(--accent);
  stroke-width: 2;
}
.current .mark {
  fill: var(--accent);
}
</style>
