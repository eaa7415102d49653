import { join } from 'node:path'
import { expect, test } from 'vitest'
import { invocationOf } from '../bin/invocation.js'
import { folderWith } from './support/command.js'

const NPX = { npm_command: 'exec', npm_lifecycle_script: 'pages-to-app' }

test.each([
  ['/usr/bin/pages-to-app', { PATH: '/bin:/usr/bin' }, 'pages-to-app'],
  ['/site/node_modules/.bin/pages-to-app', NPX, 'npx pages-to-app'],
  ['/site/my tool/pages-to-app.js', {}, 'node "my tool/pages-to-app.js"'],
])('%s', (script, env, expected) => {
  expect(invocationOf(script, env, '/site')).toBe(expected)
})

test('npx with a repository, less its token', () => {
  const dependencies = { 'pages-to-app': 'git+https://me:token@example.test/tool.git' }
  const cache = folderWith({ '_npx/1a/package.json': JSON.stringify({ dependencies }) })
  const script = join(cache, '_npx/1a/node_modules/.bin/pages-to-app')
  expect(invocationOf(script, NPX, '/site')).toBe('npx git+https://example.test/tool.git')
})
