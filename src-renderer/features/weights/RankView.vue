<script setup lang="ts">
import { ChevronDown, ChevronUp, GripVertical } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import { computed, nextTick, ref, shallowRef, useId, watch } from 'vue'
import type { Weighing } from './weighing'

// A slot is where a quality can go: slot 2k is the gap above tier k, and slot 2k + 1 is tier k itself.

const { weighing } = defineProps<{ weighing: Weighing }>()
const app = useApp()
const id = useId()
const stored = useQuery('weights.tiers', () => ({ id: weighing.id }))
const questions = useQuery('weights.question', () => ({ id: weighing.id }))
/** Updated before the order is saved, so that quick key presses build on each other. */
const tiers = shallowRef<number[][]>([])
const dragged = ref<number | null>(null)
const target = ref<number | null>(null)
const focused = ref<number | null>(null)
const announcement = ref('')
const tabStop = computed(() => tiers.value.flat().find((one) => one === focused.value) ?? tiers.value[0]?.[0])
let sending = 0

/** A quality that changes tier is drawn anew, and would lose the focus. */
async function show(order: number[][]): Promise<void> {
  const holder = document.activeElement?.closest('[data-quality]')?.id
  tiers.value = order
  await nextTick()
  if (holder && document.activeElement === document.body) document.getElementById(holder)?.focus()
}
watch(stored, (order) => sending === 0 && show(order ?? []))

async function move(traitId: number, slot: number): Promise<void> {
  const next = tiers.value.map((tier) => tier.filter((one) => one !== traitId))
  if (slot % 2 === 0) next.splice(slot / 2, 0, [traitId])
  else next[slot >> 1]!.push(traitId)
  const order = next.filter((tier) => tier.length > 0)
  const rank = order.findIndex((tier) => tier.includes(traitId))
  announcement.value = t('weights.rank.moved', {
    name: weighing.nameOf(traitId),
    rank: rank + 1,
    others: order[rank]!.length - 1,
  })
  void show(order)
  sending++
  const saved = await app.run('weights.rank', { id: weighing.id, tiers: order })
  sending--
  if (saved === undefined) void show(stored.value ?? [])
}

/** The slot one step away: out of a shared tier into the gap, or else into the next tier. Null at either end. */
function slotBeside(tier: number, step: number): number | null {
  const slot = 2 * tier + 1 + step * (tiers.value[tier]!.length > 1 ? 1 : 2)
  return slot < 0 || slot > 2 * tiers.value.length ? null : slot
}

function nudge(traitId: number, tier: number, step: number): void {
  const slot = slotBeside(tier, step)
  if (slot !== null) void move(traitId, slot)
}

function onKey(event: KeyboardEvent, traitId: number, tier: number): void {
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key]
  if (!step) return
  event.preventDefault()
  const order = tiers.value.flat()
  if (event.shiftKey || event.altKey) nudge(traitId, tier, step)
  else document.getElementById(`${id}-${order[order.indexOf(traitId) + step]}`)?.focus()
}

function onDragStart({ dataTransfer }: DragEvent, traitId: number): void {
  dataTransfer?.setData('text/plain', weighing.nameOf(traitId))
  dragged.value = traitId
}

function onDragOver(event: DragEvent, tier: number): void {
  if (dragged.value === null) return
  event.preventDefault()
  const { top, bottom } = (event.currentTarget as Element).getBoundingClientRect()
  const edge = Math.min(26, (bottom - top) * 0.3)
  target.value = 2 * tier + (event.clientY < top + edge ? 0 : event.clientY > bottom - edge ? 2 : 1)
}

function onDrop(): void {
  if (dragged.value !== null && target.value !== null) void move(dragged.value, target.value)
  dragged.value = target.value = null
}
</script>

<template>
  <section class="rank stack">
    <p :id="`${id}-help`" class="muted">{{ t('weights.rank.text') }}</p>
    <ol :aria-label="t('weights.view.rank')">
      <li
        v-for="(tier, at) in tiers"
        :key="at"
        class="tier"
        :class="{ above: target === 2 * at, into: target === 2 * at + 1, below: target === 2 * at + 2 }"
        @dragover="onDragOver($event, at)"
        @drop.prevent="onDrop"
      >
        <strong class="figure muted" aria-hidden="true">{{ at + 1 }}</strong>
        <div class="members">
          <div
            v-for="traitId in tier"
            :id="`${id}-${traitId}`"
            :key="traitId"
            class="member row"
            :class="{ dragged: dragged === traitId }"
            role="group"
            draggable="true"
            data-quality
            :tabindex="traitId === tabStop ? 0 : -1"
            :aria-label="weighing.nameOf(traitId)"
            :aria-describedby="`${id}-help`"
            @focus="focused = traitId"
            @keydown="onKey($event, traitId, at)"
            @dragstart="onDragStart($event, traitId)"
            @dragend="dragged = target = null"
          >
            <GripVertical class="muted" :size="16" aria-hidden="true" />
            <span class="grow">{{ weighing.nameOf(traitId) }}</span>
            <span v-if="tier.length > 1" class="muted small">{{ t('weights.rank.tied') }}</span>
            <AppButton
              v-for="step in [-1, 1]"
              :key="step"
              kind="quiet"
              tabindex="-1"
              :icon="step < 0 ? ChevronUp : ChevronDown"
              :label="t(step < 0 ? 'weights.rank.up' : 'weights.rank.down', { name: weighing.nameOf(traitId) })"
              :disabled="slotBeside(at, step) === null"
              @click="nudge(traitId, at, step)"
            />
          </div>
        </div>
      </li>
    </ol>
    <!-- Below the list, so that showing or hiding it moves nothing under the pointer. -->
    <p v-if="questions?.remaining" class="muted">{{ t('weights.rank.open') }}</p>
    <p class="visually-hidden" aria-live="polite">{{ announcement }}</p>
  </section>
</template>

<style scoped>
.rank {
  position: relative;
  max-width: 640px;
}
.tier {
  display: grid;
  grid-template-columns: 26px minmax(0, 1fr);
  align-items: center;
  gap: 10px;
  padding: 4px 0;
}
.members {
  border: 1px solid var(--edge);
  border-radius: 10px;
  background: var(--raised);
}
.member {
  --control: 30px;
  padding: 2px 4px 2px 8px;
  border-radius: 9px;
  cursor: grab;
}
.dragged {
  opacity: 0.4;
}
.above .members {
  box-shadow: 0 -6px 0 -2px var(--accent);
}
.below .members {
  box-shadow: 0 6px 0 -2px var(--accent);
}
.into .members {
  border-color: var(--accent);
  background: var(--accent-soft);
}
</style>
