import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

const electron = { regex: '^electron$', message: 'Only hosts/electron imports Electron.' }
const io = { regex: '^(node:|better-sqlite3)', message: 'This layer does no I/O.' }
const highs = {
  regex: '^highs$|/solver/constrained/search$',
  allowTypeImports: true,
  message: 'Only the worker in src-main/engine loads HiGHS; use startSearch.',
}
const layers = (...names) => ({
  regex: `(^@main|\\.\\.)/(${names.join('|')})(/|$)`,
  message: 'Imports point one way; see docs/architecture.md.',
})
const boundary = (folder, ...patterns) => ({
  files: [`${folder}/**`],
  rules: {
    '@typescript-eslint/no-restricted-imports': [
      'error',
      { patterns: /^src-main\/(solver|engine)$/.test(folder) ? patterns : [highs, ...patterns] },
    ],
  },
})

export default defineConfig(
  { ignores: ['dist', 'release', '.bench'] },
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/recommended'],
  prettier,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser }, parserOptions: { parser: ts.parser } },
    rules: {
      eqeqeq: 'error',
      'no-alert': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      'vue/no-v-html': 'error',
      // Optional props are typed as such; a default of `undefined` would add nothing.
      'vue/require-default-prop': 'off',
    },
  },
  {
    files: ['{src-main,src-renderer,locales,bench}/**/*.{ts,vue}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  boundary(
    'src-main/solver',
    electron,
    io,
    layers('engine', 'domain', 'storage', 'spreadsheets', 'report', 'app', 'hosts'),
  ),
  boundary('src-main/engine', electron, layers('domain', 'storage', 'spreadsheets', 'report', 'app', 'hosts')),
  boundary('src-main/domain', electron, io, layers('storage', 'spreadsheets', 'report', 'app', 'hosts')),
  {
    files: ['src-main/domain/constants.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex: '.', message: 'The page bundles this file.' }] }],
    },
  },
  boundary('src-main/storage', electron, layers('spreadsheets', 'report', 'app', 'hosts')),
  boundary('src-main/spreadsheets', electron, layers('storage', 'report', 'app', 'hosts')),
  boundary('src-main/report', electron, layers('storage', 'spreadsheets', 'app', 'hosts')),
  boundary('src-main/app', electron, layers('hosts')),
  boundary('src-main/hosts/{browser,cli,worker}', electron),
  boundary(
    'src-main/hosts/cli',
    electron,
    layers('solver', 'engine', 'storage(?!/file/(files|file-faults|safe-write|same-file|scratch)$)'),
  ),
  boundary('src-renderer', electron, io, {
    regex: '^@main/(?!domain/constants$)|/src-main/',
    allowTypeImports: true,
    message: 'The page imports only types from src-main, and the values in domain/constants.',
  }),
)
