import { Command, CommanderError } from 'commander'
import { version } from '../../../package.json'
import { reportedFault } from '../../app/core/faults'
import { homeFolder } from '../../app/core/home'
import { backupAdvice } from '../../app/workspace/opening'
import { checkOutputs } from './outputs'
import { warn, words } from './terminal'

const BAD_INPUT = 2

// A closed pipe, as in `rolecast matrix | head`, is not an error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1))

const program = new Command('rolecast').description(words.t('cli.about')).version(version).exitOverride()
const commands = import.meta.glob<(program: Command) => void>('./commands/*.ts', { eager: true, import: 'register' })
for (const register of Object.values(commands)) register(program)
program.hook('preAction', (_, command) => checkOutputs(command))

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) return void (process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT)
  const fault = reportedFault(homeFolder(), 'command line', error)
  for (const message of [fault, ...backupAdvice(homeFolder(), fault)]) warn(message)
  process.exitCode = fault.code === 'error.unexpected' ? 1 : BAD_INPUT
})
