// Lints apps that exist only in memory with typescript-eslint's type-checked presets, as `next build` does on Next.js 15.
import { posix } from 'node:path'
import { Linter } from 'eslint'
import reactHooks from 'eslint-plugin-react-hooks'
import tseslint from 'typescript-eslint'
import { hasMarker } from '../../lib/project/helper-marks.js'
import type { Files } from './migrate.js'
import { programOf, ROOT } from './type-check.js'

/** As version 5 has it, which many apps still use. */
const ONLY_TEXT = { allowAny: false, allowBoolean: false, allowNullish: false, allowRegExp: false }

/** What comes of a package that is not installed here. */
const UNRESOLVED = /error[`' ]+typed|type error|`error`|could not be resolved|cannot be resolved|'error' type/

export interface LintFault {
  path: string
  line: number
  rule: string
}

export function typedLint(app: Files, { program, roots } = programOf(app)): LintFault[] {
  const config = [
    ...tseslint.configs.recommendedTypeChecked,
    ...tseslint.configs.stylisticTypeChecked,
    {
      languageOptions: { parserOptions: { programs: [program], tsconfigRootDir: ROOT } },
      linterOptions: { noInlineConfig: true },
      plugins: { 'react-hooks': reactHooks },
      rules: {
        '@typescript-eslint/restrict-template-expressions': ['error', ONLY_TEXT],
        'react-hooks/rules-of-hooks': 'error',
      },
    },
  ] as Linter.Config[]
  const linter = new Linter({ cwd: ROOT })
  return roots
    .filter((root) => !root.endsWith('.d.ts'))
    .flatMap((root) =>
      linter
        .verify(program.getSourceFile(root)!.text, config, root)
        .filter(({ severity, message }) => severity === 2 && !UNRESOLVED.test(message))
        .map(({ line, ruleId, message }) => ({ path: posix.relative(ROOT, root), line, rule: ruleId ?? message })),
    )
}

/** The types of `typedRoutes` exist only after a build. An `as any` is the app's own, and fails another rule already. */
const isExcusedCast = (rule: string, line: string, input: Files): boolean =>
  rule.endsWith('no-unnecessary-type-assertion') &&
  (line.includes(' as any') || (line.includes(' as Route') && Object.values(input).join().includes('typedRoutes')))

/** The faults in helpers, and elsewhere those of a rule that the input kept. */
export function newLintFaults(input: Files, output: Files, compiled = programOf(output)): string[] {
  const faults = typedLint(output, compiled).filter(({ path }) => output[path] !== input[path])
  const broken = faults.length > 0 ? typedLint(input).map(({ rule }) => rule) : []
  return faults
    .filter(({ path, line, rule }) => !isExcusedCast(rule, output[path]!.split('\n')[line - 1]!, input))
    .filter(({ path, rule }) => hasMarker(output[path]) || !broken.includes(rule))
    .map(({ path, line, rule }) => `${path} ${rule}: ${output[path]!.split('\n')[line - 1]!.trim()}`)
}
