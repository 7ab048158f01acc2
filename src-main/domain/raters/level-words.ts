import type { MessageKey, Translator } from '@locales'
import { MAX_LEVEL, type Trait } from '../model'

/** What each level of a trait is called, from 0 up: the manager's word, or else the usual one. */
export const levelWordsOf = ({ kind, levelWords }: Trait, { t }: Translator): string[] =>
  Array.from({ length: MAX_LEVEL + 1 }, (_, level) => levelWords[level] || t(`level.${kind}.${level}` as MessageKey))
