const PROLOGUE = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
const SCHEMAS = 'http://schemas.openxmlformats.org'
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`
const LINKS = `${SCHEMAS}/officeDocument/2006/relationships`

export const SHEET_START = `${PROLOGUE}<worksheet ${MAIN}>`
export const sheetPath = (index: number): string => `worksheets/sheet${index + 1}.xml`

const [GENERAL, PERCENT, TEXT] = [0, 10, 49]
/** The indent keeps a number clear of the text in the next column. */
const RIGHT = 'horizontal="right" indent="1"'
const WRAP = 'wrapText="1"'

const format = (numberFormat: number, alignment = '', header = false): string =>
  `<xf numFmtId="${numberFormat}" fontId="${header ? 1 : 0}" fillId="${header ? 2 : 0}" borderId="0" xfId="0" ` +
  `applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1"><alignment vertical="center" ${alignment}/></xf>`

/** Places in `FORMATS`. */
export const STYLE = { plain: 0, text: 1, wrapped: 2, number: 3, percent: 4, header: 5, numberHeader: 6 } as const
const FORMATS = [
  format(GENERAL),
  format(TEXT, WRAP),
  format(GENERAL, WRAP),
  format(GENERAL, RIGHT),
  format(PERCENT, RIGHT),
  format(TEXT, WRAP, true),
  format(TEXT, `${RIGHT} ${WRAP}`, true),
]

const STYLES = `${PROLOGUE}<styleSheet ${MAIN}>
<fonts count="2">
  <font><sz val="11"/><name val="Calibri"/><family val="2"/></font>
  <font><b/><sz val="11"/><name val="Calibri"/><family val="2"/></font>
</fonts>
<fills count="3">
  <fill><patternFill patternType="none"/></fill>
  <fill><patternFill patternType="gray125"/></fill>
  <fill><patternFill patternType="solid"><fgColor rgb="FFE2F2EF"/></patternFill></fill>
</fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="${FORMATS.length}">${FORMATS.join('')}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** What XML cannot hold is written as Excel writes it, `_x0007_`, and so is a `_` that would read as such an escape. */
export const escaped = (text: string): string =>
  text.replace(
    /[&<>"\ufffe\uffff]|[^\P{Cc}\t\n]|_(?=x[\da-f]{4}_)/giu,
    (char) => ENTITIES[char] ?? `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  )

function links(targets: readonly (readonly [type: string, path: string])[]): string {
  const tags = targets.map(
    ([type, path], at) => `<Relationship Id="rId${at + 1}" Type="${LINKS}/${type}" Target="${path}"/>`,
  )
  return `${PROLOGUE}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${tags.join('')}</Relationships>`
}

const contentType = (path: string, type: string): string =>
  `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`

/** Everything in a workbook but its sheets, by path. */
export function fixedParts(sheetNames: readonly string[]): Record<string, string> {
  const paths = sheetNames.map((_, at) => sheetPath(at))
  const sheets = sheetNames.map(
    (name, at) => `<sheet name="${escaped(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  )
  return {
    '[Content_Types].xml': [
      `${PROLOGUE}<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
      '<Default Extension="xml" ContentType="application/xml"/>',
      contentType('workbook.xml', 'sheet.main'),
      contentType('styles.xml', 'styles'),
      ...paths.map((path) => contentType(path, 'worksheet')),
      '</Types>',
    ].join(''),
    '_rels/.rels': links([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': [
      `${PROLOGUE}<workbook ${MAIN} xmlns:r="${LINKS}">`,
      `<bookViews><workbookView/></bookViews><sheets>${sheets.join('')}</sheets></workbook>`,
    ].join(''),
    'xl/_rels/workbook.xml.rels': links([
      ...paths.map((path) => ['worksheet', path] as const),
      ['styles', 'styles.xml'],
    ]),
    'xl/styles.xml': STYLES,
  }
}
