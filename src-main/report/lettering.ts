import type { Font } from 'fontkit'
import { covers, installedFontsFor, type InstalledFont } from './installed-fonts'
import { inDrawingOrder } from './text-order'

interface Run {
  text: string
  font?: string
}

export interface Lettering {
  /** The installed fonts that the content now names, by path. */
  readonly fonts: readonly InstalledFont[]
  /** The texts with a character that no font has. */
  readonly undrawn: readonly string[]
}

const CONTAINERS = ['text', 'stack', 'columns', 'table', 'body', 'ul', 'ol'] as const
const graphemes = new Intl.Segmenter()
const charactersOf = (text: string): string[] => Array.from(graphemes.segment(text), ({ segment }) => segment)

/** Calls `visit` on every node that holds a string. A bare string that `matters` is first made such a node. */
function eachText(node: unknown, matters: (text: string) => boolean, visit: (node: Run) => void): void {
  if (Array.isArray(node)) {
    node.forEach((child, at) => {
      if (typeof child === 'string' && matters(child)) node[at] = { text: child }
      eachText(node[at], matters, visit)
    })
  } else if (typeof node === 'object' && node !== null) {
    const parts = node as Record<string, unknown>
    if (typeof parts.text !== 'string') for (const key of CONTAINERS) eachText(parts[key], matters, visit)
    else if (matters(parts.text)) visit(node as Run)
  }
}

/** Rewrites pdfmake content in place, so that whatever the bundled font lacks is drawn from an installed one. */
export function letter(content: unknown[], bundled: Font): Lettering {
  const isForeign = (text: string): boolean => /[^ -~\n]/.test(text) && !covers(bundled, text.replace(/\s/g, ''))

  function runsOf(text: string): { text: string; foreign: boolean }[] {
    const runs: { text: string; foreign: boolean }[] = []
    for (const character of charactersOf(inDrawingOrder(text))) {
      const foreign = isForeign(character)
      if (runs.at(-1)?.foreign === foreign) runs.at(-1)!.text += character
      else runs.push({ text: character, foreign })
    }
    return runs
  }

  const nodes = new Map<Run, ReturnType<typeof runsOf>>()
  eachText(content, isForeign, (node) => nodes.set(node, runsOf(node.text)))
  const words = [...nodes.values()].flat().flatMap(({ text, foreign }) => (foreign ? text : []))
  const whole = installedFontsFor(words)
  const single = installedFontsFor(words.filter((word) => !whole.has(word)).flatMap(charactersOf))

  const undrawn = new Set<string>()
  for (const [node, runs] of nodes) {
    const drawn = runs.flatMap(({ text, foreign }): Run | Run[] => {
      if (!foreign || whole.has(text)) return foreign ? { text, font: whole.get(text)!.path } : { text }
      return charactersOf(text).map((character) => {
        if (single.has(character)) return { text: character, font: single.get(character)!.path }
        undrawn.add(node.text)
        return { text: '?' }
      })
    })
    Object.assign(node, { text: drawn, noWrap: false })
  }
  const fonts = new Map([...whole.values(), ...single.values()].map((font) => [font.path, font]))
  return { fonts: [...fonts.values()], undrawn: [...undrawn] }
}
