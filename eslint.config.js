import { posix, relative, sep } from 'node:path'
import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'
import noMeaningFromText from './lint/no-meaning-from-text.js'

const READING = ['lib/source', 'lib/analysis', 'lib/project', 'lib/findings']
const HELPERS = [...READING, 'transforms/shared/helpers']
const NEXT = [...HELPERS, 'transforms/shared/name-guesses.ts', 'transforms/shared/next']
const STEP = [...READING, 'lib/run', 'transforms/shared']
const NAVIGATION = [...STEP, 'transforms/navigation/core']
const PASS = [...STEP, 'transforms/routes/pass.ts', 'transforms/routes/obstacle.ts']
const APP = [...PASS, 'transforms/routes/data', 'transforms/routes/app/model']

/** What each folder may import besides itself. Imports point up this table, but for two types. `*` is any other folder. */
const MAY_IMPORT = {
  'lib/source': [],
  'lib/analysis': ['lib/source'],
  'lib/findings': ['lib/project/model.ts'],
  'lib/project': READING,
  'lib/format': [...READING, 'lib/run/lineage.ts'],
  'lib/run': [...READING, 'lib/format'],
  'lib/report': [...READING, 'lib/run'],
  'lib/*': [...READING, 'lib/run', 'lib/report'],

  // What a helper is trimmed by are facts about Next.js in this app.
  'transforms/shared/helpers': [...READING, 'transforms/shared/next'],
  'transforms/shared/next': [...HELPERS, 'transforms/shared/name-guesses.ts'],
  'transforms/shared/libraries': NEXT,
  'transforms/shared/boundaries': [...NEXT, 'transforms/shared/libraries'],
  'transforms/shared/*': NEXT,
  'transforms/*': STEP,

  'transforms/support/*': STEP,
  'transforms/support/helpers': [...STEP, 'transforms/support/wiring'],

  'transforms/navigation/core': STEP,
  'transforms/query': NAVIGATION,
  'transforms/events': NAVIGATION,
  'transforms/router': [...NAVIGATION, 'transforms/events'],
  'transforms/navigation': [...STEP, 'transforms/router', 'transforms/query', 'transforms/events'],

  'transforms/routes/*': [...PASS, 'transforms/support/wiring'],
  'transforms/routes/client/*': [...PASS, 'transforms/routes/client/modules'],
  'transforms/routes/head': [...PASS, 'transforms/routes/document', 'transforms/routes/data/statuses.ts'],
  'transforms/routes/survey': [...PASS, 'transforms/routes/attempt.ts', 'transforms/routes/draft.ts'],
  'transforms/routes/error-pages': [...PASS, 'transforms/routes/document'],
  'transforms/routes/packages': [...PASS, 'transforms/routes/blockers', 'transforms/routes/prefetch'],
  'transforms/routes/prefetch': [...PASS, 'transforms/support/wiring', 'transforms/routes/data'],
  'transforms/routes/app/model': [...PASS, 'transforms/routes/data', 'transforms/routes/document'],
  'transforms/routes/app/layouts': APP,
  'transforms/routes/app/store': APP,
  'transforms/routes/app/shell': [...APP, 'transforms/routes/app/layouts'],
  // It writes the shell again, with the passes that wrote it before.
  'transforms/routes/earlier-run': [...STEP, 'transforms/routes', 'transforms/support/wiring'],
  'transforms/routes': STEP,

  'transforms/api-routes': [...STEP, 'transforms/routes/index.ts'],
  'transforms/repair': [
    ...STEP,
    'transforms/navigation',
    'transforms/router',
    'transforms/events',
    'transforms/routes',
  ],
  transforms: STEP,
  bin: ['lib', 'transforms'],
}

/** The nearest folder around a path that has a row in the table, with what it may import. */
function rowOf(path) {
  const folder = posix.dirname(path)
  const allowed = MAY_IMPORT[folder] ?? MAY_IMPORT[`${posix.dirname(folder)}/*`]
  return allowed ? { folder, allowed } : rowOf(folder)
}

const importDirection = {
  create(context) {
    const path = relative(import.meta.dirname, context.filename).replaceAll(sep, '/')
    const { folder, allowed } = rowOf(path)
    const check = ({ source }) => {
      if (!source?.value?.startsWith('.')) return
      const target = posix.join(posix.dirname(path), source.value).replace(/\.js$/, '.ts')
      if ([folder, ...allowed].some((part) => `${target}/`.startsWith(`${part}/`))) return
      context.report({
        node: source,
        message: `${folder} may not import ${target}: see MAY_IMPORT in eslint.config.js.`,
      })
    }
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check }
  },
}

export default defineConfig(
  globalIgnores(['dist', '.scratch', '__testfixtures__']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      'max-lines': ['error', 300],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{bin,lib,transforms}/**/*.ts'],
    plugins: { local: { rules: { 'import-direction': importDirection, 'no-meaning-from-text': noMeaningFromText } } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'local/import-direction': 'error',
    },
  },
  // An entry for the stock jscodeshift runner starts a run, as the command does.
  { files: ['transforms/*/standalone.ts'], rules: { 'local/import-direction': 'off' } },
  {
    files: ['{lib/analysis,transforms}/**/*.ts'],
    ignores: ['transforms/shared/name-guesses.ts'],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: { 'local/no-meaning-from-text': 'error' },
  },
  {
    files: ['templates/**/*.{ts,tsx}'],
    extends: [reactHooks.configs.flat.recommended],
    languageOptions: { globals: globals.browser },
  },
  // Their hooks are under facts, which are folded away when they are written. `helper-lint.test.ts` lints them as written.
  { files: ['templates/**/*.{ts,tsx}'], rules: { 'react-hooks/rules-of-hooks': 'off' } },
  // The line that calls its function depends on the runner, and is added when it is written.
  { files: ['templates/tests/*.js'], rules: { '@typescript-eslint/no-unused-vars': 'off' } },
)
