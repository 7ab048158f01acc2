import type { Translator } from '@locales'
import type { Feedback, Rated, Standing } from './feedback'

// A person's page in words, the same for the screen, the PDF and the command line.

export interface LevelLine {
  readonly trait: string
  /** From 0 to 5, for the picture. */
  readonly level: number
  readonly requiredLevel: number | null
  readonly text: string
}

export interface Section {
  readonly heading: string
  readonly paragraphs: readonly string[]
  readonly lists: readonly { readonly title: string; readonly lines: readonly LevelLine[] }[]
}

export interface FeedbackPage {
  readonly title: string
  readonly subtitle: string
  readonly outcome: string
  readonly sections: readonly Section[]
  readonly closing: string
}

/** Rounded down, so that a level that falls short never reads as the required one. */
const levelText = (level: number, { number }: Translator): string => number(Math.floor(level * 100 + 1e-9) / 100)

function positionSection(standing: Standing, words: Translator): Section {
  const { t } = words
  const { position, concern, strengths, gaps, negatives, barrier } = standing
  const appointed = concern === 'appointed'
  const line = ({ trait, level, requiredLevel, mustHave }: Rated): LevelLine => ({
    trait: mustHave ? t('feedback.essential', { trait }) : trait,
    level: level ?? 0,
    requiredLevel,
    text: t(level === null ? 'feedback.unrated' : 'feedback.level', {
      level: levelText(level ?? 0, words),
      required: levelText(requiredLevel, words),
    }),
  })
  const concerns = negatives.map(({ trait, level, rulesOut }) => ({
    trait,
    level,
    requiredLevel: null,
    text: t(rulesOut && !appointed ? 'feedback.negative.rulesOut' : 'feedback.negative', {
      level: levelText(level, words),
    }),
  }))
  return {
    heading: t(`feedback.position.${concern}`, { position }),
    paragraphs: [
      ...(gaps.length === 0 && strengths.length > 0 ? [t('feedback.noGaps')] : []),
      ...(!appointed && gaps.some(({ mustHave }) => mustHave) ? [t('feedback.barrier.mustHave')] : []),
      ...(barrier ? [t(`feedback.barrier.${barrier}`)] : []),
    ],
    lists: [
      { title: t('feedback.strengths'), lines: strengths.map(line) },
      { title: t(appointed ? 'feedback.development' : 'feedback.gaps'), lines: gaps.map(line) },
      { title: t('feedback.negatives'), lines: concerns },
    ].filter(({ lines }) => lines.length > 0),
  }
}

function changeSection({ change, leastGain }: Feedback, words: Translator): Section[] {
  const { t } = words
  if (!change) return []
  const heading = t('feedback.change')
  if (!leastGain) return [{ heading, paragraphs: [t(`feedback.change.${change}`, { position: '' })], lists: [] }]
  const lines = leastGain.levels.map(({ trait, from, to }) => ({
    trait,
    level: from ?? 0,
    requiredLevel: to,
    text: t(from === null ? 'feedback.gain.unrated' : 'feedback.gain', {
      from: levelText(from ?? 0, words),
      to: levelText(to, words),
    }),
  }))
  const paragraphs = [t('feedback.change.found', { position: leastGain.position })]
  return [{ heading, paragraphs, lists: [{ title: '', lines }] }]
}

/** When the plan was approved. For one that is not yet, the day on which the page is written. */
export interface PlanDate {
  readonly date: string
  readonly approved: boolean
}

export function feedbackPage(feedback: Feedback, { date, approved }: PlanDate, words: Translator): FeedbackPage {
  const { t } = words
  const { candidate, candidateId, outcome, position, positions } = feedback
  const dated = t(approved ? 'feedback.dated.approved' : 'feedback.dated.draft', { date: words.date(date) })
  return {
    title: t('feedback.page.title', { name: candidate }),
    subtitle: candidateId ? `${t('word.id')} ${candidateId} · ${dated}` : dated,
    outcome: t(`feedback.outcome.${outcome}`, { position: position ?? '' }),
    sections: [...positions.map((one) => positionSection(one, words)), ...changeSection(feedback, words)],
    closing: t(positions.length > 0 ? 'feedback.closing' : 'feedback.closing.short'),
  }
}
