import { checkLimit } from '../limits'
import { byPlace, byTrait } from './chains'
import { bridgesOver } from './ranking'
import type { Answer, Quality, Weighing } from './weighing'
import { qualityIds } from './weights'

/** The position with other qualities, keeping every answer that still applies and the order that they implied. */
export function withQualities<P extends Weighing>(position: P, qualities: readonly Quality[]): P {
  checkLimit('qualities', qualities.length)
  const [old, kept] = [qualityIds(position), new Set(qualityIds({ qualities }))]
  const applies = ({ first, second }: Answer): boolean => kept.has(first) && kept.has(second)
  const bridges = bridgesOver(old.length, byPlace(old, position.answers), (at) => kept.has(old[at]!))
  const answers = [...position.answers.filter(applies), ...byTrait(old, bridges)]
  return { ...position, qualities, answers, ratios: position.ratios.filter(applies) }
}
