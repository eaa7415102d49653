import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { loadProject, projectFromFiles } from '../lib/project/load.js'
import { Boundaries } from '../transforms/shared/boundaries/boundaries.js'
import { Withholding } from '../transforms/shared/boundaries/withholding.js'
import { writeTree } from './support/trees.js'

const MODULES = {
  'package.json': '{}',
  'ui/Box.js': `import { useState } from 'react'\nexport default ({ children }) => <p>{useState(0)[0]}{children}</p>`,
  'ui/Tip.js': `import { Tooltip } from 'tips'\nexport default ({ children }) => <Tooltip>{children}</Tooltip>`,
  'ui/Star.js': `export * from './more'\nexport default () => <a onClick={() => {}} />`,
  'ui/more.js': `export const more = 1`,
  'lib/site.js': `module.exports = { title: 'Seeds' }`,
  'lib/text.js': `export const upper = (text) => text.toUpperCase()
export const day = (date) => new Date(date).toLocaleDateString()
export const bind = (text) => () => text
export const basket = []`,
  'lib/menu.js': `export const actions = []
actions.push(() => {})
export const menu = { label: 'File' }
menu.open = () => {}
export const boxed = (value) => ({ value })
export const load = async () => []`,
  'lib/buy.js': `import { basket } from './text'\nexport const buy = (item) => basket.push(item)`,
  'lib/keys.js': `const timer = setInterval(() => {}, 1000)\nexport const KEY = 'k'`,
  'lib/odd.js': `import { even } from './even'\nexport const odd = (n) => n > 0 && even(n - 1)`,
  'lib/even.js': `import { odd } from './odd'\nexport const even = (n) => (n ? odd(n - 1) : window.name)`,
}
const IMPORTS = `import Box from '../ui/Box'
import Tip from '../ui/Tip'
import Star from '../ui/Star'
import site from '../lib/site'
import { upper, day, bind, basket } from '../lib/text'
import { actions, menu, boxed, load } from '../lib/menu'
import { KEY } from '../lib/keys'
import { odd } from '../lib/odd'`

test.each([
  ['<Box title={site.title} tags={items.map((item) => upper(item.tag))}><b /></Box>', undefined],
  ['<Tip />', undefined],
  ['<Tip>Text</Tip>', 'uses tips'],
  ['<p>{process.env.NEXT_PUBLIC_NAME}{Math.max(1, 2)}</p>', undefined],
  ['<Tip><b /></Tip>', 'uses tips'],
  ['<Star />', 'gives <a> `onClick`'],
  ['<Box label={bind("a")} />', 'gives <Box> a prop that may not be serialisable'],
  ['<Box rows={items.map((item) => ({ show: () => item }))} />', 'gives <Box> a prop that may not be serialisable'],
  ['<Box label={upper(items.title)} size={items.length} ids={items.map(String)} />', undefined],
  ['<Box first={actions[0]} />', 'gives <Box> a prop that may not be serialisable'],
  ['<Box menu={menu} />', 'gives <Box> a prop that may not be serialisable'],
  ['<Box rows={[boxed(1), boxed(upper)]} />', 'gives <Box> a prop that may not be serialisable'],
  ['<Box rows={load()} />', 'gives <Box> a prop that may not be serialisable'],
  ['<Box format={String} />', 'gives <Box> a prop that may not be serialisable'],
  ['<Box>{() => 1}</Box>', 'gives <Box> children that may not be serialisable'],
  ['<p>{day(0)}</p>', "depends on the visitor's locale or time zone"],
  ['<p>{Math.random()}</p>', 'reads `Math`'],
  ['<p>{Date.now()}</p>', 'reads `Date`'],
  ['<p>{process.env.TOKEN}</p>', 'reads `process`'],
  ['<p>{basket.length}</p>', 'keeps state in `basket`'],
  ['<p>{KEY}</p>', 'runs code when the module loads'],
  ['<p>{odd(3)}</p>', 'reads `window`'],
])('%s', (jsx, reason) => {
  const project = projectFromFiles({ ...MODULES, 'app/page.js': `${IMPORTS}\nexport default ({ items }) => ${jsx}` })
  expect(new Boundaries(project).needOfEntry(project.source('app/page.js'))?.reason).toBe(reason)
})

test.each([
  ['SessionProvider', 'withholds'],
  ['Gateway', undefined],
])('<%s> of a workspace package is judged by its code, and not by its name', (tag, doubt) => {
  const root = mkdtempSync(join(tmpdir(), 'workspace-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  writeTree(root, {
    'ui/package.json': '{ "name": "ui", "main": "index.js" }',
    'ui/index.js': `export const SessionProvider = ({ user, children }) => (user ? children : null)
export const Gateway = (props) => <main {...props} />`,
    'web/package.json': '{ "dependencies": { "next": "16.0.0", "ui": "workspace:*" } }',
    'web/pages/index.js': `import { ${tag} } from 'ui'\nexport default () => <${tag}>Text</${tag}>`,
  })
  mkdirSync(join(root, 'web/node_modules'))
  symlinkSync(join(root, 'ui'), join(root, 'web/node_modules/ui'), 'junction')
  const { project } = loadProject(join(root, 'web'))
  const file = project.source('pages/index.js')!
  const found = new Withholding(project, ['withholds']).byTag({ file, node: file.nodes('JSXOpeningElement')[0].name })
  expect(found && [found.doubt, found.file.path]).toEqual(doubt && [doubt, 'pages/index.js'])
})
