import type { MessageKey } from '@locales'

/** Long work calls this often, with the share done. It throws when the user has cancelled. */
export type Progress = (stage: MessageKey, done: number) => void

export const noProgress: Progress = () => {}
