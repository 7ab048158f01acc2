<script setup lang="ts">
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import { computed, ref, useTemplateRef, watch } from 'vue'
import { namesOf, ratioSentence, type Pair, type Weighing } from './weighing'

/** One pair on the 1–9 scale. The slider runs from −8 (the first matters 9 times more) to 8 (the second does). */
const { weighing, pair, answer } = defineProps<{ weighing: Weighing; pair: Pair; answer: number | null }>()
const emit = defineEmits<{ answer: [ratio: number | null]; skip: [] }>()

const slider = useTemplateRef('slider')
const offset = ref(0)
const ratio = computed(() => (offset.value <= 0 ? 1 - offset.value : 1 / (1 + offset.value)))
const names = computed(() => namesOf(weighing, pair))
const sentence = computed(() => ratioSentence(weighing, pair, ratio.value))
watch(
  [() => answer, () => pair.first, () => pair.second],
  ([given]) => (offset.value = Math.round(given === null ? 0 : given >= 1 ? 1 - given : 1 / given - 1)),
  { immediate: true },
)
defineExpose({ focus: () => slider.value?.focus() })
</script>

<template>
  <form class="card stack" @submit.prevent="emit('answer', ratio)">
    <h2>{{ t(answer === null ? 'weights.ratio.question' : 'weights.ratio.change') }}</h2>
    <div class="ends">
      <strong :class="{ ahead: offset < 0 }">{{ names.first }}</strong>
      <strong :class="{ ahead: offset > 0 }">{{ names.second }}</strong>
    </div>
    <input
      ref="slider"
      v-model.number="offset"
      type="range"
      min="-8"
      max="8"
      :aria-label="t('weights.either', names)"
      :aria-valuetext="sentence"
    />
    <div class="ticks muted small" aria-hidden="true">
      <span v-for="tick in 17" :key="tick" :class="{ ahead: tick - 9 === offset }" @click="offset = tick - 9">
        {{ Math.abs(tick - 9) + 1 }}
      </span>
    </div>
    <p class="sentence">{{ sentence }}</p>
    <div class="row wrap">
      <AppButton type="submit" kind="primary">{{ t('weights.ratio.answer') }}</AppButton>
      <AppButton v-if="answer === null" kind="quiet" @click="emit('skip')">{{ t('weights.skip') }}</AppButton>
      <AppButton v-else kind="quiet" @click="emit('answer', null)">{{ t('weights.takeBack') }}</AppButton>
    </div>
  </form>
</template>

<style scoped>
h2,
.sentence {
  text-align: center;
}
.row {
  justify-content: center;
}
.ends {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 24px;
  font-size: 16px;
}
.ends :last-child {
  text-align: end;
}
input {
  height: 24px;
  margin: 0;
  padding: 0;
  border: 0;
  appearance: none;
  background: none;
  cursor: pointer;
}
/* The usual track is filled from the left, which would seem to favour that side. */
input::-webkit-slider-runnable-track {
  height: 4px;
  border-radius: 2px;
  background: var(--field-edge);
}
input::-moz-range-track {
  height: 4px;
  background: var(--field-edge);
}
input::-webkit-slider-thumb {
  width: 20px;
  height: 20px;
  margin-top: -8px;
  border-radius: 50%;
  appearance: none;
  background: var(--accent);
}
.ticks {
  display: flex;
  justify-content: space-between;
  margin-top: -6px;
}
.ticks span {
  width: 20px;
  text-align: center;
  cursor: pointer;
}
.ahead {
  color: var(--accent-text);
  font-weight: 700;
}
</style>
