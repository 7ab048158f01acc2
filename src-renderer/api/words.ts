import { describeFault, languageOf, translator, type Language, type Translator } from '@locales'
import type { Fault } from '@main/domain/refusal'
import { shallowReactive } from 'vue'

/** The current language. Anything that reads it is redrawn when the language changes. */
export const words = shallowReactive(translator(languageOf(navigator.language)))

export const t: Translator['t'] = (code, params) => words.t(code, params)
export const sayFault = (fault: Fault): string => describeFault(words, fault)

export function setLanguage(language: Language): void {
  // Setting `lang` restyles the whole page, even if the value is the same.
  if (document.documentElement.lang !== language) document.documentElement.lang = language
  if (language !== words.language) Object.assign(words, translator(language))
}
