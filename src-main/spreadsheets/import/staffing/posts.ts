import { nameKey, tidyName } from '../../../domain/names/names'
import { positionLabel, positionsCalled } from '../../../domain/names/positions'
import { SimilarNames } from '../../../domain/names/similar-names'
import type { MessageKey } from '@locales'
import type { Place } from '../../../domain/refusal'
import { excerpt } from '../findings'
import type { NamedPosition } from '../match-positions'
import type { Reading } from './reading'

const [MAX_QUESTIONS, OFFERED] = [20, 8]

/** Turns the names in a table of people into positions, with the user's answers, and asks about the rest. */
export class Posts {
  private readonly answers: ReadonlyMap<string, string | null>
  private readonly asked = new Set<string>()
  private readonly found = new Map<string, readonly NamedPosition[] | null>()
  private similar: SimilarNames<NamedPosition> | undefined

  constructor(private readonly reading: Reading) {
    this.answers = new Map(reading.choices.positionNames?.map(([name, meant]) => [nameKey(name), meant]))
  }

  /** The positions that a name can mean. Null where the user has said that it means none. */
  called(name: string): readonly NamedPosition[] | null {
    if (!this.found.has(name)) {
      const answer = this.answers.get(nameKey(name))
      this.found.set(
        name,
        answer === null ? null : positionsCalled(this.reading.known.positions, tidyName(answer ?? name)),
      )
    }
    return this.found.get(name)!
  }

  readonly isKnown = (name: string): boolean => this.called(name)?.length !== 0

  label(position: NamedPosition): string {
    return positionLabel(this.reading.known.positions, position)
  }

  /** The positions whose names differ from this one by a slip. */
  like(name: string): NamedPosition[] {
    if (!this.similar) {
      this.similar = new SimilarNames()
      for (const position of this.reading.known.positions) this.similar.add(position.name, position)
    }
    return this.similar.like(name)
  }

  /** Asks, once for each name, which position it means. */
  ask(name: string, place: Place, code: MessageKey): void {
    if (this.asked.size >= MAX_QUESTIONS || this.asked.has(nameKey(name))) return
    this.asked.add(nameKey(name))
    const namesakes = this.called(name)!
    const likely = namesakes.length > 1 ? namesakes : this.like(name)
    const options = [...new Set([...likely, ...(namesakes.length > 1 ? [] : this.reading.known.positions)])]
      .slice(0, OFFERED)
      .map((one) => this.label(one))
    this.reading.findings.questions.push({
      ask: 'position',
      name,
      options,
      suggested: likely[0] && options[0],
      code: namesakes.length > 1 ? 'import.ask.whichPosition' : code,
      params: { name: excerpt(name), choices: options.join(', ') },
      place,
    })
  }
}
