import { createInterface } from 'node:readline/promises'
import { Writable } from 'node:stream'
import { Refusal } from '../../domain/refusal'
import { words } from './terminal'

// There is no flag for a password: arguments show in the list of processes and stay in the shell's history.

/** Taken out of the environment, so that no program that Rolecast starts inherits it. */
export const givenPassword = process.env.ROLECAST_PASSWORD || undefined
delete process.env.ROLECAST_PASSWORD

/** Asks each question in turn, and shows nothing of what is typed. */
async function prompt(...questions: string[]): Promise<string[]> {
  if (!process.stdin.isTTY) throw new Refusal('password.cli.needed')
  const silence = new Writable({ write: (_chunk, _encoding, done) => done() })
  const terminal = createInterface({ input: process.stdin, output: silence, terminal: true, historySize: 0 })
  const lines = terminal[Symbol.asyncIterator]()
  const answers: string[] = []
  try {
    for (const question of questions) {
      process.stderr.write(`${question}: `)
      const line = await lines.next()
      process.stderr.write('\n')
      if (line.done) throw new Refusal('error.cancelled')
      if (line.value === '') throw new Refusal('password.empty')
      answers.push(line.value)
    }
    return answers
  } finally {
    terminal.close()
  }
}

/** The password of a protected copy. */
export const askPassword = async (): Promise<string> =>
  givenPassword ?? (await prompt(words.t('password.cli.ofCopy')))[0]!

/** A password to put on a file. It is typed twice, since a slip would lock the file for good. */
export async function askNewPassword(): Promise<string> {
  if (givenPassword) return givenPassword
  const [first, second] = await prompt(words.t('password.cli.new'), words.t('password.repeat'))
  if (first !== second) throw new Refusal('password.differ')
  return first!
}
