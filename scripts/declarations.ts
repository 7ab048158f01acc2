import { readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import type { Plugin } from 'vite'

const RELATIVE_IMPORT = /(from ['"])(\.[^'"]+)/g

/** Emits the declaration files of `entry` and of whatever its types mention. */
export function declarations(entry: string, environment: string): Plugin {
  return {
    name: 'declarations',
    applyToEnvironment: ({ name }) => name === environment,
    async generateBundle() {
      const { default: ts } = await import('typescript')
      const files = new Set([entry])
      for (const file of files) {
        const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync(file, 'utf8'), { fileName: file })
        for (const { messageText } of diagnostics)
          this.error(`${file}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`)
        // Node's own resolution needs the extension.
        const source = outputText.replace(RELATIVE_IMPORT, (_, lead: string, path: string) => {
          files.add(join(dirname(file), `${path}.ts`))
          return `${lead}${path}.js`
        })
        this.emitFile({ type: 'asset', fileName: relative(dirname(entry), file).replace(/\.ts$/, '.d.ts'), source })
      }
    },
  }
}
