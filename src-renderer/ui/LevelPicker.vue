<script setup lang="ts">
import { MAX_LEVEL } from '@main/domain/constants'
import { settled } from '@renderer/api/settled'
import { words } from '@renderer/api/words'
import { useId } from 'vue'

const props = defineProps<{ label: string; level: number; negative?: boolean }>()
const emit = defineEmits<{ pick: [level: number] }>()
const name = useId()
const LEVELS = Array.from({ length: MAX_LEVEL }, (_, at) => at + 1)

/** The buttons go back to the stored level if the new one was refused. */
async function follow({ currentTarget }: Event): Promise<void> {
  await settled()
  ;(currentTarget as Element)
    .querySelectorAll('input')
    .forEach((input, at) => (input.checked = LEVELS[at] === props.level))
}

function onKey({ key }: KeyboardEvent): void {
  if (LEVELS.includes(Number(key))) emit('pick', Number(key))
}
</script>

<template>
  <span class="levels" :class="{ negative }" role="radiogroup" :aria-label="label" @keydown="onKey" @change="follow">
    <label v-for="step in LEVELS" :key="step" :class="{ reached: step <= level }">
      <input type="radio" :name :checked="step === level" :aria-label="String(step)" @change="emit('pick', step)" />
    </label>
    <span class="figure small">{{ words.level(level) }}</span>
  </span>
</template>

<style scoped>
.levels {
  --fill: var(--bar);
  display: inline-flex;
  flex: none;
  align-items: center;
}
.negative {
  --fill: var(--danger);
}
label {
  position: relative;
  width: 24px;
  height: 24px;
}
label::before {
  position: absolute;
  inset: 7px 2px;
  border: 1px solid var(--field-edge);
  border-radius: 3px;
  content: '';
}
.reached::before {
  border-color: var(--fill);
  background: var(--fill);
}
label:has(:focus-visible) {
  border-radius: 5px;
  outline: 2px solid var(--accent);
}
input[type='radio'] {
  position: absolute;
  width: 24px;
  height: 24px;
  opacity: 0;
  cursor: pointer;
}
.figure {
  min-width: 18px;
}
</style>
