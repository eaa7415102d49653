import fc from 'fast-check'
import { expect, test } from 'vitest'
import { isScriptPath } from '../../lib/project/paths.js'
import { SourceFile } from '../../lib/source/source-file.js'
import { TRANSFORMS } from '../../transforms/list.js'
import { migrateFiles, type Files } from '../support/migrate.js'
import { runs } from './samples.js'
import * as apps from './text-apps.js'

const transforms = TRANSFORMS.map(({ name }) => name).filter((name) => name !== 'remount')

const IN_A_PATH = ["'", '"', '`', '${a}', '\\', '\\n', '$&', "$'", '&amp;', '<b>{', '%', ' ', '*']
// A route with a name that is not ASCII stays in pages/.
const IN_A_KEY = [...IN_A_PATH, 'é😀', '\u2028', '*/', '#?', '\n']

/** What moves, and how many times the text is there once the output's strings are read. */
async function outcomeOf(files: Files, text: string) {
  const { output, routes, findings } = await migrateFiles(files, { transforms })
  const values = Object.keys(output)
    .filter(isScriptPath)
    .map((path) => new SourceFile(path, output[path]))
    .flatMap((file) => [
      ...[...file.nodes('StringLiteral'), ...file.nodes('JSXText')].map(({ value }) => value),
      ...file.nodes('TemplateElement').map(({ value }) => value.cooked!),
    ])
  const forms = [text, encodeURIComponent(text), new URLSearchParams({ '': text }).toString().slice(1)]
  const all = [...new Set(forms)].reduce((rest, form) => rest.replaceAll(form, '\0'), values.join('\n'))
  return {
    routes: routes.map(({ status }) => status).sort(),
    findings: findings.map(({ code }) => code).sort(),
    copies: all.split('\0').length - 1,
  }
}

test.each([
  ['a folder', apps.withFolder, IN_A_PATH],
  ['a param', apps.withParam, IN_A_PATH],
  ['a setting', apps.withSetting, IN_A_PATH],
  ['a key', apps.withKey, IN_A_KEY],
  ['a prop', apps.withProp, IN_A_KEY],
  // JSX folds a line break.
  ['a value', apps.withValue, IN_A_KEY.filter((piece) => piece !== '\n')],
])('the text of %s stays text', async (_, appWith, pieces) => {
  const plain = await outcomeOf(appWith('q^z'), 'q^z')
  expect(plain.routes).not.toContain('stayed')
  expect(plain.copies).toBeGreaterThan(1)
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(pieces, { minLength: 1 }), async (chosen) => {
      const text = `q${chosen.join('')}z`
      expect(await outcomeOf(appWith(text), text)).toEqual(plain)
    }),
    { ...runs(3), examples: [[pieces]] },
  )
})
