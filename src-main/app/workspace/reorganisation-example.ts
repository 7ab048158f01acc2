import type { Language } from '@locales'
import example from '../../../examples/reorganisation.json'
import { reorganisationNames } from '../../../locales/examples'
import { newQuality, type Field, type Id } from '../../domain/model'
import { positionLabel } from '../../domain/names/positions'
import type { Draft } from '../../storage/records/draft'

const REQUIRED_LEVEL = 4
const SWITCHES = { wishPoints: 1000, movesFrom: 'today', moveThreshold: 1000 } as const

/** Employees have a current position, some of them abolished, and must be placed. The rest are outside applicants. */
export function fillWithReorganisation(draft: Draft, language: Language): void {
  const names = reorganisationNames(language)
  const named = (english: string): string => names[english] ?? english
  const traits = new Map(
    example.traits.map((name) => [name, draft.add('trait', { name: named(name), kind: 'positive' }).id]),
  )
  const addField = (name: string, type: Field['type']): Id => draft.add('field', { name: named(name), type }).id
  const fields = {
    salary: addField('Salary', 'number'),
    location: addField('Location', 'text'),
    fte: addField('FTE', 'number'),
    years: addField('Years of experience', 'number'),
  }

  const inEnglish = example.positions.map(({ name, department, seats, mustFill, qualities }) => {
    // The qualities are listed from the most important down.
    const asked = qualities.map((trait) => traits.get(trait)!)
    const { id } = draft.add('position', {
      name: named(name),
      department: named(department),
      seats,
      mustFill,
      minimumFit: 4000,
      qualities: asked.map((traitId) => ({ ...newQuality(traitId), requiredLevel: REQUIRED_LEVEL })),
      answers: asked.slice(1).map((second, at) => ({ first: asked[at]!, second, value: 2 })),
    })
    return { id, name, department }
  })
  const positions = new Map(inEnglish.map((position) => [positionLabel(inEnglish, position), position.id]))

  for (const { name, id, current, wishes, salary, location, fte, years, levels } of example.people) {
    draft.add('candidate', {
      name: named(name),
      externalId: id,
      levels: Object.fromEntries(Object.entries(levels).map(([trait, level]) => [traits.get(trait)!, level])),
      fields: { [fields.salary]: salary, [fields.location]: named(location), [fields.fte]: fte, [fields.years]: years },
      wishes: wishes.map((tier) => tier.map((label) => positions.get(label)!)),
      currentPosition: current && (positions.get(current) ?? named(current)),
      mustPlace: current !== null,
    })
  }
  draft.update('settings', draft.settings.id, SWITCHES)
}
