import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { ROOT, tempFolder } from '../support/files'

test('a field that is not classed as personal or not does not compile', () => {
  const file = join(tempFolder(), 'field.ts')
  const description = join(ROOT, 'src-main/domain/records/description').replaceAll('\\', '/')
  const lines = [
    `import { idSchema, optional } from '${description}'`,
    "optional(idSchema, 1, { privacy: 'none', changed: null })",
    'optional(idSchema, 1, { changed: null })',
  ]
  writeFileSync(file, lines.join('\n'))
  const options = { strict: true, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Preserve, types: [] }
  const program = ts.createProgram([file], options)
  const source = program.getSourceFile(file)
  const errors = program.getSemanticDiagnostics(source).map(({ start, messageText }) => ({
    line: source.getLineAndCharacterOfPosition(start).line,
    text: ts.flattenDiagnosticMessageText(messageText, ' '),
  }))
  expect(errors).toEqual([{ line: 2, text: expect.stringContaining("'privacy' is missing") }])
})
