import { Option, type Command } from 'commander'
import { findRow } from '../../../app/explain/by-name'
import { approvedByName } from '../../../app/feedback/approved-by-name'
import { AUDIENCES, pageFile, pagesZip, pageWriter, type Audience, type PageSource } from '../../../app/feedback/pages'
import type { FeedbackPage } from '../../../domain/feedback/wording'
import { Refusal } from '../../../domain/refusal'
import { namesFiles } from '../input-files'
import { writeOutputs } from '../outputs'
import { pdfOptionsOf, withPdfFlags, type PdfFlags } from '../pdf-flags'
import { switchesOf } from '../plan-flags'
import { planOf, readWorkspace, withSource, type SourceOptions } from '../source'
import { print, printJson, printTable, progress, words } from '../terminal'

interface Options extends SourceOptions, PdfFlags {
  readonly candidate?: string
  readonly zip?: string
  readonly who?: Audience
  readonly approved?: string
  readonly withNegatives?: boolean
}

function printPage({ title, subtitle, outcome, sections, closing }: FeedbackPage): void {
  print(`${title}\n${subtitle}\n\n${outcome}`)
  for (const { heading, paragraphs, lists } of sections) {
    print(['', heading, ...paragraphs].join('\n'))
    for (const list of lists) {
      if (list.title) print(`  ${list.title}`)
      printTable(list.lines.map(({ trait, text }) => ['  ', trait, text]))
    }
  }
  print(`\n${closing}`)
}

async function sourceOf(path: string | undefined, options: Options): Promise<PageSource> {
  const { approved, withNegatives = false } = options
  const rest = { withNegatives, words, progress }
  if (approved === undefined) return { plan: await planOf(path, options), ...rest }
  if (!path || namesFiles(options) || Object.keys(switchesOf(options)).length > 0)
    throw new Refusal('feedback.cli.approved')
  return { ...(await readWorkspace(path, (plain) => approvedByName(plain, approved))), ...rest }
}

async function writeOne(source: PageSource, candidate: string, options: Options): Promise<void> {
  const { inputs } = source.plan.matrix
  const row = findRow(inputs, candidate)
  if (inputs.erasedIds?.includes(inputs.candidates[row]!.id)) throw new Refusal('cli.noCandidate', { name: candidate })
  const { feedback, page } = await (await pageWriter(source))(row)
  if (options.pdf)
    writeOutputs([{ path: options.pdf, ...(await pageFile(source, row, page, await pdfOptionsOf(options))) }])
  if (options.json) printJson(feedback)
  else printPage(page)
}

async function writeAll(source: PageSource, path: string, options: Options): Promise<void> {
  const zip = await pagesZip(source, options.who ?? 'everyone', await pdfOptionsOf(options))
  writeOutputs([{ path, ...zip }])
  print(words.t('feedback.cli.written', { count: zip.pages, path }))
}

export function register(program: Command): void {
  const { t } = words
  withPdfFlags(withSource(program.command('feedback').description(t('cli.feedback'))))
    .option('--candidate <name>', t('cli.option.candidate'))
    .option('--zip <file>', t('cli.option.zip'))
    .addOption(new Option('--who <people>', t('cli.option.who')).choices(AUDIENCES))
    .option('--approved <name>', t('cli.option.approved'))
    .option('--with-negatives', t('cli.option.withNegatives'))
    .action(async (path: string | undefined, options: Options) => {
      const { candidate, zip, who, pdf, json } = options
      if (candidate !== undefined && !zip && !who) return writeOne(await sourceOf(path, options), candidate, options)
      if (candidate !== undefined || !zip || pdf || json) throw new Refusal('feedback.cli.whom')
      return writeAll(await sourceOf(path, options), zip, options)
    })
}
