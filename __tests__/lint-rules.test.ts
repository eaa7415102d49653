import { ESLint } from 'eslint'
import { expect, test } from 'vitest'

const cwd = `${import.meta.dirname}/..`

// These files do not exist, so they have no types.
const eslint = new ESLint({
  cwd,
  ruleFilter: ({ ruleId }) => ruleId === 'local/import-direction',
  overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
})

test.each([
  ['lib/source/new.ts', '../project/model.js', false],
  ['lib/run/new.ts', '../../transforms/index.js', false],
  ['transforms/shared/next/new.ts', '../edits/swap.js', false],
  ['transforms/new/index.ts', '../abort/plan.js', false],
  ['transforms/new/index.ts', '../../lib/report/summary.js', false],
  ['transforms/routes/app/layouts/new.ts', '../shell/mount.js', false],
  ['transforms/routes/new/index.ts', '../phases.js', false],
  ['transforms/routes/app/shell/new.ts', '../layouts/names.js', true],
  ['transforms/new/deep/index.ts', '../../shared/helpers/rewrite.js', true],
])('%s importing %s is allowed: %s', async (filePath, specifier, isAllowed) => {
  const [{ messages }] = await eslint.lintText(`import '${specifier}'\n`, { filePath })
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(isAllowed ? [] : ['local/import-direction'])
})

test('a decision from source text or a chosen name is reported, and one from a fact or about layout is not', async () => {
  const decisions = {
    '/router/.test(file.textOf(node))': true,
    "file.text.includes('unsafe-inline')": true,
    "node.name === 'res'": true,
    "['a'].includes(code.trim())": true,
    "file.comments.some(({ value }) => value.startsWith('note'))": true,
    "tag.name === 'href'": false,
    '/^\\s*$/.test(file.textOf(node))': false,
    "file.isGlobal(node, 'fetch')": false,
  }
  const head = [
    "import type * as t from '@babel/types'",
    "import type { SourceFile } from '../lib/source/source-file.js'",
    'declare const file: SourceFile, node: t.Identifier, tag: t.JSXIdentifier',
    'const code = file.codeOf(node)',
  ]
  const text = [...head, ...Object.keys(decisions).map((line) => `void (${line})`)].join('\n')
  const typed = new ESLint({ cwd, ruleFilter: ({ ruleId }) => ruleId === 'local/no-meaning-from-text' })
  const [{ messages }] = await typed.lintText(text, { filePath: 'transforms/list.ts' })
  const isReported = (index: number) => messages.some(({ line }) => line === head.length + index + 1)
  expect(Object.fromEntries(Object.keys(decisions).map((line, index) => [line, isReported(index)]))).toEqual(decisions)
})
