import type { Message, Translator } from '@locales'
import type { Plan } from '../domain/plan/plan'
import type { Progress } from '../domain/progress'

export interface ReportOptions {
  readonly paper: 'A4' | 'LETTER'
  readonly weights: boolean
  readonly breakdowns: boolean
  readonly method: boolean
  readonly anonymous: boolean
  readonly date: string
}
export declare function planReport(
  plan: Plan,
  options: ReportOptions,
  words: Translator,
  progress?: Progress,
): Promise<{ bytes: Uint8Array; warnings: Message[] }>
