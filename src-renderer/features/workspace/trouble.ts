import type { MessageKey } from '@locales'
import type { Fault } from '@main/domain/refusal'

export function troubleTitle({ code }: Fault): MessageKey {
  if (code === 'file.replaced') return 'trouble.replaced'
  return code.startsWith('backup.') ? 'trouble.noBackups' : 'trouble.notSaving'
}

/** Whether the data is still there to be saved somewhere else. */
export const canBeCopied = ({ code }: Fault): boolean =>
  code === 'file.gone' || code === 'file.readOnly' || code.startsWith('backup.')
