<script setup lang="ts">
import { CircleCheck } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t } from '@renderer/api/words'
import AfterPosition from '@renderer/features/guide/AfterPosition.vue'
import AppButton from '@renderer/ui/AppButton.vue'
import FitBar from '@renderer/ui/FitBar.vue'
import { useEventListener } from '@vueuse/core'
import { computed, shallowRef, useTemplateRef, watch } from 'vue'
import { namesOf, type Pair, type Weighing } from './weighing'

const { weighing } = defineProps<{ weighing: Weighing }>()
const app = useApp()
const section = useTemplateRef('section')
/** `after` counts the answers given before the skip, so that Back knows whether to undo a skip or an answer. */
const skipped = shallowRef<readonly (Pair & { after: number })[]>([])
const state = useQuery('weights.question', () => ({ id: weighing.id, skipped: [...skipped.value] }))
const names = computed(() => state.value?.next && namesOf(weighing, state.value.next))
const canGoBack = computed(() => Boolean(state.value?.last) || skipped.value.length > 0)

// Each question takes one action, so a quick second key press cannot answer the next one unread.
let actedOn: typeof state.value
function claimQuestion(): boolean {
  if (actedOn === state.value) return false
  actedOn = state.value
  return true
}

async function send({ first, second }: Pair, value: 0 | 1 | 2 | null): Promise<void> {
  if ((await app.run('weights.answer', { id: weighing.id, first, second, value })) === undefined) actedOn = undefined
}

function answer(value: 0 | 1 | 2): void {
  if (state.value?.next && claimQuestion()) void send(state.value.next, value)
}

function skip(): void {
  if (!state.value?.next || !claimQuestion()) return
  skipped.value = [...skipped.value, { ...state.value.next, after: state.value.answered }]
}

function back(): void {
  if (!state.value || !canGoBack.value || !claimQuestion()) return
  if ((skipped.value.at(-1)?.after ?? -1) >= state.value.answered) skipped.value = skipped.value.slice(0, -1)
  else void send(state.value.last!, null)
}

function startOver(): void {
  skipped.value = []
  void app.run('weights.clear', { id: weighing.id, kind: 'answers' })
}

const KEYS: Record<string, () => void> = {
  ArrowLeft: () => answer(2),
  ArrowDown: () => answer(1),
  ArrowRight: () => answer(0),
  ArrowUp: skip,
  Backspace: back,
}

useEventListener('keydown', (event) => {
  const act = KEYS[event.key]
  if (!act || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return
  if (act !== back && !state.value?.next) return
  if ((event.target as Element).closest('input, textarea, select, aside, [role=dialog], [role=menu]')) return
  event.preventDefault()
  if (!event.repeat) act()
})

// The button that had the focus goes when the questions end or start again.
watch(
  () => Boolean(names.value),
  () => document.activeElement === document.body && section.value?.focus({ preventScroll: true }),
  { flush: 'post' },
)
</script>

<template>
  <section v-if="state" ref="section" class="questions" tabindex="-1" :aria-label="t('weights.view.questions')">
    <template v-if="names">
      <h2>{{ t('weights.question', { position: weighing.name }) }}</h2>
      <div class="choices">
        <button class="choice" aria-keyshortcuts="ArrowLeft" @click="answer(2)">
          <strong>{{ names.first }}</strong><kbd aria-hidden="true">←</kbd>
        </button>
        <button class="choice" aria-keyshortcuts="ArrowDown" @click="answer(1)">
          <span>{{ t('weights.equal') }}</span><kbd aria-hidden="true">↓</kbd>
        </button>
        <button class="choice" aria-keyshortcuts="ArrowRight" @click="answer(0)">
          <strong>{{ names.second }}</strong><kbd aria-hidden="true">→</kbd>
        </button>
      </div>
    </template>
    <template v-else-if="state.remaining > 0">
      <h2>{{ t('weights.onlySkipped') }}</h2>
      <p class="muted">{{ t('weights.onlySkipped.text') }}</p>
      <AppButton kind="primary" @click="skipped = []">{{ t('weights.askSkipped') }}</AppButton>
    </template>
    <template v-else>
      <CircleCheck class="done" :size="40" aria-hidden="true" />
      <h2>{{ t('weights.done') }}</h2>
      <p class="muted">{{ t('weights.done.text') }}</p>
      <AfterPosition :position-id="weighing.id" />
    </template>
    <p class="visually-hidden" aria-live="polite">{{ names ? t('weights.either', names) : t('weights.noMore') }}</p>
    <div class="row wrap">
      <FitBar :share="state.answered / (state.answered + state.remaining || 1)" />
      <span class="muted">{{ t('weights.progress', { answered: state.answered, remaining: state.remaining }) }}</span>
    </div>
    <div class="row wrap">
      <AppButton kind="quiet" :disabled="!canGoBack" aria-keyshortcuts="Backspace" @click="back">
        {{ t('weights.back') }}<kbd aria-hidden="true">Backspace</kbd>
      </AppButton>
      <AppButton v-if="names" kind="quiet" aria-keyshortcuts="ArrowUp" @click="skip">
        {{ t('weights.skip') }}<kbd aria-hidden="true">↑</kbd>
      </AppButton>
      <AppButton kind="quiet" :disabled="state.answered === 0" @click="startOver">{{
        t('weights.startOver')
      }}</AppButton>
    </div>
  </section>
</template>

<style scoped>
.questions {
  position: relative;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  justify-items: center;
  gap: 12px;
  padding-top: 4vh;
  outline: none;
  text-align: center;
}
h2 {
  max-width: 100%;
  font-size: 19px;
}
.row {
  justify-content: center;
}
.choices {
  display: grid;
  grid-template-columns: minmax(0, 5fr) minmax(0, 3fr) minmax(0, 5fr);
  gap: 12px;
  width: min(100%, 740px);
  margin: 6px 0;
}
.choice {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: center;
  gap: 10px;
  min-height: 124px;
  padding: 12px;
  border: 1px solid var(--edge);
  border-radius: 14px;
  background: var(--raised);
  font-size: 17px;
  overflow-wrap: break-word;
  cursor: pointer;
}
.choice:hover {
  border-color: var(--accent);
  background: var(--accent-soft);
}
.choice kbd {
  justify-self: center;
}
.done {
  color: var(--bar);
}
</style>
