<script setup lang="ts">
import { useApp } from '@renderer/api/app'
import { t, words } from '@renderer/api/words'
import EffectsText from '@renderer/features/explain/EffectsText.vue'
import FitFigure from '@renderer/features/explain/FitFigure.vue'
import AppButton from '@renderer/ui/AppButton.vue'
import { useWindowSize } from '@vueuse/core'
import { computed } from 'vue'
import type { Move } from './move'

/** What a move would do. It follows the pointer during a drag, and otherwise waits below the board. */
const { move } = defineProps<{ move: Move }>()
const [WIDTH, OFFSET, ROOM_BELOW, NAMED] = [340, 14, 240, 2]
const app = useApp()
const { width, height } = useWindowSize()

const place = computed(() => {
  if (!move.pointer) return undefined
  const { x, y } = move.pointer
  const side = y + ROOM_BELOW < height.value ? { top: `${y + OFFSET}px` } : { bottom: `${height.value - y + OFFSET}px` }
  return { ...side, left: `${Math.min(x + OFFSET, width.value - WIDTH - OFFSET)}px`, width: `${WIDTH}px` }
})

const whoMoves = computed(() => {
  const { displaced = [], others = 0 } = move.preview ?? {}
  const named = displaced
    .slice(0, NAMED)
    .map(({ candidate, to }) => t(to ? 'board.displaced' : 'board.displaced.out', { candidate, position: to ?? '' }))
  const count = others + displaced.length - named.length
  return [named.join(' ') || t('board.displaced.nobody'), count > 0 ? t('board.others', { count }) : ''].join(' ')
})

const waiting = computed(() => {
  if (move.target === null) return t('board.choose')
  if (move.preview?.state === 'here') return t('board.here')
  if (move.preview?.state === 'full') return t('pair.seatsPinned')
  return t(app.workspace?.plan.underRules ? 'rule.pending' : 'board.working')
})
</script>

<template>
  <div aria-live="polite" aria-atomic="true">
    <section
      v-if="move.person"
      class="preview popup"
      :class="move.pointer ? 'following' : 'docked'"
      :style="place"
      :aria-label="move.person.candidate"
    >
      <div class="what">
        <p class="row">
          <span class="grow">
            <strong>{{ move.person.candidate }}</strong>
            <span v-if="move.preview && move.preview.state !== 'here'" class="muted">
              · {{ t('board.pinAs', { position: move.preview.position }) }}</span
            >
          </span>
          <FitFigure v-if="move.preview" :fit="move.preview.fit" />
        </p>
        <p v-if="move.preview?.against.length" class="warn small">
          {{ move.preview.against.map(words.say).join(' ') }}
        </p>
        <p v-if="move.preview?.state === 'known'" class="small">
          {{ whoMoves }} <EffectsText :effects="move.preview.effects" />
        </p>
        <p v-else class="muted small">{{ waiting }}</p>
      </div>
      <div v-if="!move.pointer" class="row wrap">
        <span class="grow muted small">{{ t('board.keys') }}</span>
        <AppButton @click="move.cancel">{{ t('action.cancel') }}</AppButton>
        <AppButton kind="primary" :disabled="move.preview?.state !== 'known'" @click="move.confirm">{{
          t('override.pin')
        }}</AppButton>
      </div>
    </section>
  </div>
</template>

<style scoped>
.preview,
.what {
  display: grid;
  gap: 4px;
}
.preview {
  --fit-bar: 44px;
  --control: 30px;
  padding: 10px 14px;
}
.following {
  position: fixed;
  pointer-events: none;
}
.docked {
  position: absolute;
  right: var(--gutter);
  bottom: 10px;
  width: min(480px, 100% - 2 * var(--gutter));
}
</style>
