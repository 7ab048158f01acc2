import { headerKey } from '../../words/lists'
import { doubtfulTopicOf, FACTS, topicOfKey, type Topic } from './facts'
import { mentions, type HeaderKind } from './headers'
import { countsUp, lookOf, type Look } from './looks'
import type { Column } from './table-layout'

/** Why a column was not read. The messages `import.leftOut.WHY` word each reason. */
export interface LeftOut {
  readonly why: (typeof FACTS)[Topic] | 'text' | 'empty' | 'total' | 'rater' | 'chosen' | 'unknown'
  /** Which fact it holds, where that is known. */
  readonly topic?: Topic
}

const TOPIC_OF_HEADER: Partial<Record<HeaderKind, Topic>> = {
  department: 'department',
  team: 'job',
  position: 'job',
  currentPosition: 'job',
  mustPlace: 'job',
  wishes: 'wishes',
  appliedFor: 'wishes',
  choice: 'wishes',
  login: 'contact',
  rowNumber: 'bookkeeping',
  id: 'bookkeeping',
  code: 'bookkeeping',
  traitId: 'bookkeeping',
}
const TOPIC_OF_LOOK: Partial<Record<Look, Topic>> = {
  dates: 'date',
  emails: 'contact',
  phones: 'contact',
  links: 'contact',
  money: 'pay',
  ids: 'bookkeeping',
}

const namesDuration = ({ concept, header }: Column): boolean =>
  concept === 'record' && mentions(header, 'clue.duration')

export const topicOfHeader = ({ concept, header }: Pick<Column, 'concept' | 'header'>): Topic | undefined =>
  TOPIC_OF_HEADER[concept!] ?? topicOfKey(headerKey(header.slice(0, 80)))

/** The fact that a column holds if it is no trait: by its header, else by its cells. */
export const topicOf = (column: Column): Topic | undefined =>
  topicOfHeader(column) ??
  doubtfulTopicOf(column.header) ??
  TOPIC_OF_LOOK[lookOf(column)] ??
  (namesDuration(column) ? 'job' : countsUp(column) ? 'bookkeeping' : undefined)

export function whyLeftOut(column: Column, chosen: boolean): LeftOut {
  const [topic, look] = [topicOf(column), lookOf(column)]
  if (chosen) return { why: 'chosen', topic }
  if (look === 'empty') return { why: 'empty', topic }
  if (column.concept === 'total' || column.concept === 'rater') return { why: column.concept }
  if (topic) return { why: FACTS[topic], topic }
  return { why: look === 'prose' || mentions(column.header, 'clue.comment') ? 'text' : 'unknown' }
}
