import { Option, type Command } from 'commander'
import { Refusal } from '../../domain/refusal'
import type { PdfOptions } from '../../report/document'
import { askNewPassword } from './password'
import { words } from './terminal'

/** The flags of every command that writes a PDF. */
export interface PdfFlags {
  readonly pdf?: string
  readonly paper: 'a4' | 'letter'
  readonly protect?: boolean
}

export const withPdfFlags = (command: Command): Command =>
  command
    .option('--pdf <file>', words.t('cli.option.pdf'))
    .addOption(new Option('--paper <size>', words.t('cli.option.paper')).choices(['a4', 'letter']).default('a4'))
    .option('--protect', words.t('password.cli.protect'))
    .hook('preAction', (self) => {
      const { protect, pdf, zip } = self.opts<PdfFlags & { zip?: string }>()
      if (protect && !pdf && !zip) throw new Refusal('password.cli.onlyPdf')
    })

/** Asks for the password, if one is wanted. */
export const pdfOptionsOf = async ({ paper, protect }: PdfFlags): Promise<PdfOptions> => ({
  paper: paper === 'a4' ? 'A4' : 'LETTER',
  date: new Date().toISOString(),
  password: protect ? await askNewPassword() : undefined,
})
