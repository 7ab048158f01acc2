import type { Fault } from '@main/domain/refusal'
import { nextTick } from 'vue'
import { isCommand } from './keys'

const EDITING_KEYS = ['Enter', 'Backspace', 'Escape']
const held: string[] = []
let waits = 0
let replaying = false

function hold(event: KeyboardEvent): void {
  if (!event.isTrusted || event.isComposing || isCommand(event)) return
  if (event.key.length > 1 && !EDITING_KEYS.includes(event.key)) return
  event.preventDefault()
  event.stopImmediatePropagation()
  held.push(event.key)
}

/** Holds text that arrives without a key press, such as a composed accented letter. */
function holdText(event: InputEvent): void {
  if (event.inputType !== 'insertText') return
  event.preventDefault()
  held.push(...(event.data ?? '').split(''))
}

function press(key: string): void {
  const target = document.activeElement
  const unhandled = target?.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }))
  if (!unhandled || !(target instanceof HTMLInputElement)) return
  if (key === 'Enter') target.form?.requestSubmit()
  else if (key === 'Backspace') document.execCommand('delete')
  else if (key.length === 1) document.execCommand('insertText', false, key)
}

async function replay(): Promise<void> {
  if (replaying) return
  replaying = true
  // A replayed Enter may start another wait.
  while (waits === 0 && held.length > 0) {
    press(held.shift()!)
    await nextTick()
  }
  replaying = false
  if (waits > 0) return
  removeEventListener('keydown', hold, true)
  removeEventListener('beforeinput', holdText, true)
}

/** Runs a step that moves the focus to another field. Keys typed meanwhile are held, then replayed there. */
export async function withTypeAhead(step: () => Promise<Fault | null>): Promise<Fault | null> {
  waits++
  addEventListener('keydown', hold, true)
  addEventListener('beforeinput', holdText, true)
  try {
    const fault = await step()
    // The step failed, so the field that the keys were meant for will not appear.
    if (fault) held.length = 0
    return fault
  } finally {
    waits--
    void nextTick(replay)
  }
}
