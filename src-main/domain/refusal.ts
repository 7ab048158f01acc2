import type { Message, MessageKey, Params } from '@locales'

/** Where in an input file a fault is. Rows count from 1, as in a spreadsheet. */
export interface Place {
  readonly file: string
  readonly sheet?: string
  readonly row?: number
  /** A column's letters. */
  readonly column?: string
}

/** An error as data, so that it crosses threads and transports whole. */
export interface Fault extends Message {
  /** The input field to show the message at. */
  readonly field?: string
  readonly place?: Place
}

/** Something the user can put right. Any other error is a bug. */
export class Refusal extends Error {
  readonly fault: Fault

  constructor(code: MessageKey, params?: Params, where?: Pick<Fault, 'field' | 'place'>) {
    super(code)
    this.fault = { code, params, ...where }
  }
}

/** Runs `work`, and gives any refusal that names no place this one. */
export function at<T>(place: Place, work: () => T): T {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof Refusal) || error.fault.place) throw error
    throw new Refusal(error.fault.code, error.fault.params, { place })
  }
}
