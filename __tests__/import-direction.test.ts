import { ESLint } from 'eslint'
import { expect, test } from 'vitest'

const eslint = new ESLint({ cwd: `${import.meta.dirname}/..` })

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
