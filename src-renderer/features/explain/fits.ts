import { words } from '@renderer/api/words'
import { ref } from 'vue'

/** One switch for the plan, the matrix and their panels. */
export const exactFigures = ref(false)

export const showFit = (fit: number): string => words.fit(fit, exactFigures.value ? 2 : 0)
