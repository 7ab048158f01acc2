import type { Translator } from '@locales'
import type { Inputs } from '../../domain/model'
import { RULE_COLUMNS } from '../../domain/rules/read-text'
import { ruleWord, writeRule } from '../../domain/rules/write-text'
import { tableOf, type OutTable } from '../grid/out-table'
import { withExportIds } from './export-id'

/** The column On is there only if a rule is off. */
export function rulesTable(inputs: Inputs, words: Translator): OutTable {
  const columns = RULE_COLUMNS.filter((column) => column !== 'on' || inputs.rules.some(({ on }) => !on))
  const known = withExportIds(inputs)
  return tableOf(
    words.t('export.sheet.rules'),
    columns.map((column) => ({ header: ruleWord(words, `rule.column.${column}`) })),
    inputs.rules.map((rule) => {
      const cells = { ...writeRule(rule, known, words), on: words.t(rule.on ? 'export.yes' : 'export.no') }
      return columns.map((column) => cells[column])
    }),
  )
}
