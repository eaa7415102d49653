import { expect, test } from 'vitest'
import { projectFromFiles } from '../lib/project/load.js'
import { Boundaries } from '../transforms/shared/boundaries/analysis.js'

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
