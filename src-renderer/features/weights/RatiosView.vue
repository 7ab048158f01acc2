<script setup lang="ts">
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t, words } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import { computed, nextTick, shallowRef, useTemplateRef } from 'vue'
import ComparisonGrid from './ComparisonGrid.vue'
import RatioScale from './RatioScale.vue'
import { cellOf, ratioSentence, ratioText, type Pair, type Weighing } from './weighing'

const { weighing } = defineProps<{ weighing: Weighing }>()
const app = useApp()
const scale = useTemplateRef('scale')
const skipped = shallowRef<Pair[]>([])
const table = useQuery('weights.ratios', () => ({ id: weighing.id, skipped: skipped.value }))
const active = shallowRef<Pair | null>(null)
/** The cell that the manager chose, or else the most informative open pair, or else the first pair. */
const asked = computed((): Pair => {
  const [first, second] = weighing.qualities.map(({ traitId }) => traitId) as [number, number]
  return cellOf(table.value, active.value) ? active.value! : (table.value?.next ?? { first, second })
})
const doubtful = computed(() => table.value?.verdict === 'shaky' || table.value?.verdict === 'unsound')

const answer = ({ first, second }: Pair, value: number | null): Promise<unknown> =>
  app.run('weights.answerRatio', { id: weighing.id, first, second, value })

async function answerAsked(value: number | null): Promise<void> {
  const pair = asked.value
  await answer(pair, value)
  if (active.value === pair && table.value?.next) active.value = null
}

function skip(): void {
  skipped.value = [...skipped.value, asked.value]
  active.value = null
}

async function focusScale(): Promise<void> {
  await nextTick()
  scale.value?.focus()
}

function onKey(key: string, pair: Pair): void {
  if (key === 'Enter' || key === ' ') void focusScale()
  else void answer(pair, key === 'Delete' || key === 'Backspace' ? null : Number(key))
}
</script>

<template>
  <section v-if="table" class="ratios stack">
    <RatioScale
      ref="scale"
      :weighing
      :pair="asked"
      :answer="cellOf(table, asked)?.answer ?? null"
      @answer="answerAsked"
      @skip="skip"
    />
    <div class="callout stack" :class="{ warn: doubtful }">
      <p aria-live="polite">
        <strong>{{ t(`weights.verdict.${table.verdict}`) }}</strong>
        {{
          t('weights.verdict.text', {
            verdict: table.verdict,
            needed: table.needed,
            ratio: words.percent(table.consistencyRatio ?? 0),
          })
        }}
      </p>
      <ul v-if="table.advice.length > 0" :aria-label="t('weights.advice')">
        <li v-for="one in table.advice" :key="`${one.first} ${one.second}`" class="advice row">
          <div class="grow">
            <p class="muted">{{ t('weights.advice.said') }} {{ ratioSentence(weighing, one, one.value) }}</p>
            <p>
              {{ t('weights.advice.others') }} {{ ratioSentence(weighing, one, one.suggested) }}
              {{ t('weights.advice.after', { ratio: words.percent(one.consistencyRatio) }) }}
            </p>
          </div>
          <AppButton @click="answer(one, one.suggested)">{{ t('weights.advice.take') }}</AppButton>
        </li>
      </ul>
    </div>
    <p class="muted">{{ t('weights.ratio.text') }}</p>
    <ComparisonGrid v-model:active="active" :weighing :table :format="ratioText" @key="onKey" @again="focusScale" />
    <p v-if="table.answered > 0">
      <button class="link" @click="((skipped = []), app.run('weights.clear', { id: weighing.id, kind: 'ratios' }))">
        {{ t('weights.startOver') }}
      </button>
    </p>
  </section>
</template>

<style scoped>
.ratios {
  gap: 12px;
}
.advice {
  gap: 16px;
  padding: 8px 0;
  border-top: 1px solid var(--warn-strong);
}
</style>
