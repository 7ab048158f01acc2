import { columnLetters } from '../grid/cells'
import type { DropDown } from '../grid/out-table'
import { escaped } from './parts'

/** Excel drops a rule that names too many ranges. */
const RANGES_PER_RULE = 500

/** The ranges of neighbouring cells, such as `E2:E9`. A table's first row is the sheet's second. */
function rangesOf({ column, rows }: DropDown): string[] {
  const letters = columnLetters(column)
  const firsts = rows.filter((row, at) => rows[at - 1] !== row - 1)
  const lasts = rows.filter((row, at) => rows[at + 1] !== row + 1)
  return firsts.map((first, at) => `${letters}${first + 2}:${letters}${lasts[at]! + 2}`)
}

/** A list only offers: whatever else is typed stays, for the importer to read or ask about. */
export function dropDownsXml(dropDowns: readonly DropDown[] = []): string {
  const rules = dropDowns.flatMap((dropDown) => {
    const { table, first, last } = dropDown.options
    const source = escaped(`'${table.replaceAll("'", "''")}'!$A$${first + 2}:$A$${last + 2}`)
    const ranges = rangesOf(dropDown)
    return Array.from({ length: Math.ceil(ranges.length / RANGES_PER_RULE) }, (_, at) => {
      const cells = ranges.slice(at * RANGES_PER_RULE, (at + 1) * RANGES_PER_RULE).join(' ')
      return `<dataValidation type="list" allowBlank="1" sqref="${cells}"><formula1>${source}</formula1></dataValidation>`
    })
  })
  return rules.length === 0 ? '' : `<dataValidations count="${rules.length}">${rules.join('')}</dataValidations>`
}
