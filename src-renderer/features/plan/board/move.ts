import type { MovePreview } from '@main/app/overrides/move'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { refDebounced, useEventListener } from '@vueuse/core'
import { computed, reactive, ref, shallowRef, watch } from 'vue'

export interface Person {
  readonly candidateId: number
  readonly candidate: string
}

interface Point {
  readonly x: number
  readonly y: number
}

/** A press that travels less than this is a click. */
const DRAG_PIXELS = 6
/** Each preview plans again, so none is asked for a card that is only passed over. */
const REST_MS = 80

const positionAt = ({ x, y }: Point): number | null =>
  Number(document.elementFromPoint(x, y)?.closest<HTMLElement>('[data-position]')?.dataset.position) || null

export interface Move {
  readonly person: Person | null
  /** The position aimed at. */
  target: number | null
  /** Set while the person is being dragged. */
  readonly pointer: Point | null
  /** Null until the answer for this person and target is in. */
  readonly preview: MovePreview | null
  /** The start of what may become a drag. A finger scrolls instead. */
  press(event: PointerEvent, who: Person): void
  pickUp(who: Person): void
  /** Aims at whatever is under the pointer now. */
  aim(): void
  cancel(): void
  confirm(): Promise<void>
}

/** Moving a person to another position, by pointer or keyboard. Nothing is pinned until its preview has been shown. */
export function useMove(): Move {
  const app = useApp()
  const person = shallowRef<Person | null>(null)
  const target = ref<number | null>(null)
  const pointer = shallowRef<Point | null>(null)
  let pressed: (Point & { readonly person: Person }) | null = null
  let byKeyboard = false

  const rested = refDebounced(target, REST_MS)
  const answer = useQuery('overrides.previewMove', () =>
    person.value && rested.value ? { candidateId: person.value.candidateId, positionId: rested.value } : null,
  )
  const preview = computed(() => {
    const known = answer.value
    return known?.positionId === target.value && known.candidateId === person.value?.candidateId ? known : null
  })

  function cancel(): void {
    person.value = target.value = pointer.value = pressed = null
  }

  async function confirm(): Promise<void> {
    if (preview.value?.state === 'here') return cancel()
    if (preview.value?.state !== 'known') return
    const { candidateId, positionId } = preview.value
    cancel()
    await app.run('overrides.move', { candidateId, positionId })
  }

  function aim(): void {
    if (pointer.value) target.value = positionAt(pointer.value)
  }

  useEventListener('pointermove', ({ clientX: x, clientY: y }) => {
    if (!pressed || (!pointer.value && Math.hypot(x - pressed.x, y - pressed.y) < DRAG_PIXELS)) return
    ;[person.value, pointer.value] = [pressed.person, { x, y }]
    aim()
  })
  useEventListener('pointerup', () => {
    const wasDragged = pointer.value !== null
    pointer.value = pressed = null
    if (!wasDragged) return
    // A drop before the answer, or against a rule, leaves the preview open with its Pin button.
    if (target.value === null) cancel()
    else if (preview.value?.against.length === 0) void confirm()
  })
  useEventListener('pointercancel', cancel)
  // Captured, so that this Escape does not close the side panel too.
  useEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'Escape' || !person.value) return
      event.preventDefault()
      cancel()
    },
    { capture: true },
  )
  // Dropped back where they were.
  watch(preview, (now) => now?.state === 'here' && !pointer.value && !byKeyboard && cancel())

  return reactive({
    person,
    target,
    pointer,
    preview,
    aim,
    cancel,
    confirm,
    press({ button, pointerType, clientX: x, clientY: y }: PointerEvent, who: Person): void {
      if (button !== 0 || pointerType === 'touch') return
      ;[pressed, byKeyboard] = [{ x, y, person: who }, false]
    },
    pickUp(who: Person): void {
      ;[person.value, byKeyboard] = [who, true]
    },
  })
}
