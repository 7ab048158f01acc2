import type { Language, Message } from '@locales'
import company from '../../../examples/company.json'
import { companyNames, type CompanyNames } from '../../../locales/examples'
import {
  newCandidate,
  newPosition,
  newQuality,
  newTrait,
  type Answer,
  type Id,
  type TraitKind,
} from '../../domain/model'
import type { Draft } from '../../storage/records/draft'
import { fillWithClassic } from '../import/classic-example'
import { fillWithReorganisation } from './reorganisation-example'

export const EXAMPLES = ['company', 'classic', 'reorganisation'] as const

function fillWithCompany(draft: Draft, language: Language): void {
  const names = companyNames(language)
  const translated = (kind: keyof CompanyNames, english: string): string => names[kind]?.[english] ?? english
  const traits = new Map(
    company.traits.map(({ name, kind, penalty }) => [
      name,
      draft.add('trait', { ...newTrait(translated('traits', name), kind as TraitKind), penalty }).id,
    ]),
  )
  const idOf = (trait: string): Id => traits.get(trait)!

  for (const { name, department, seats, minimumFit, ranking, negativeRules } of company.positions) {
    const ranked = ranking.flatMap((equals, rank) => equals.map((quality) => ({ ...quality, rank })))
    const answers = ranked.slice(1).map((lower, at): Answer => {
      const higher = ranked[at]!
      return { first: idOf(higher.trait), second: idOf(lower.trait), value: higher.rank === lower.rank ? 1 : 2 }
    })
    draft.add('position', {
      ...newPosition(translated('positions', name)),
      department: translated('departments', department),
      seats,
      minimumFit,
      answers,
      qualities: ranked.map(({ trait, level, mustHave }) => ({
        ...newQuality(idOf(trait)),
        requiredLevel: level,
        mustHave,
      })),
      negativeRules: negativeRules.map(({ trait, ...rule }) => ({ ...rule, traitId: idOf(trait) })),
    })
  }
  for (const { name, id, levels } of company.candidates) {
    const rated = Object.entries(levels).map(([trait, level]) => [idOf(trait), level] as const)
    draft.add('candidate', {
      ...newCandidate(translated('candidates', name)),
      externalId: id,
      levels: Object.fromEntries(rated),
    })
  }
}

export function fillWithExample(draft: Draft, example: (typeof EXAMPLES)[number], language: Language): Message {
  if (example === 'company') fillWithCompany(draft, language)
  else if (example === 'reorganisation') fillWithReorganisation(draft, language)
  else fillWithClassic(draft, language)
  return { code: 'did.import' }
}
