import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

const forbidImports = (folders, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex: `^(\\.\\./)+(${folders.join('|')})/`, message }] }],
})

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
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['lib/**'],
    rules: forbidImports(['bin', 'transforms'], 'The command passes transforms in: lib/ does not know them.'),
  },
  {
    files: ['lib/{project,source,findings}/**'],
    rules: forbidImports(['bin', 'transforms', 'run', 'report'], 'Reading comes before running and reporting.'),
  },
  {
    files: ['transforms/**'],
    rules: forbidImports(['bin', 'lib/report'], 'A transform returns changes and findings, and prints nothing.'),
  },
  {
    files: ['templates/**/*.{ts,tsx}'],
    extends: [reactHooks.configs.flat.recommended],
    languageOptions: { globals: globals.browser },
  },
)
