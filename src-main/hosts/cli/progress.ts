import type { Translator } from '@locales'
import type { Progress } from '../../domain/progress'

const [FIRST_AFTER, REDRAW_AFTER] = [500, 100]
const ERASE_LINE = '\r\x1b[K'

export interface ProgressLine {
  readonly show: Progress
  /** Call before printing anything else. */
  readonly clear: () => void
}

/** One line that redraws itself during long work. It is shown only on a terminal, after half a second. */
export function progressLine(
  stream: { readonly isTTY?: boolean; write(text: string): unknown },
  words: Translator,
  now: () => number = () => performance.now(),
): ProgressLine {
  let due: number | undefined
  let drawn = false
  return {
    show(stage, done) {
      if (!stream.isTTY || now() < (due ??= now() + FIRST_AFTER)) return
      stream.write(`${ERASE_LINE}${words.t(stage)} ${Math.floor(100 * done)}%`)
      due = now() + REDRAW_AFTER
      drawn = true
    },
    clear() {
      if (drawn) stream.write(ERASE_LINE)
      drawn = false
    },
  }
}
