// Sends the same requests to API routes and to the route handlers that they become, which one build serves side by side.
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { migrateFiles } from '../support/migrate.js'
import { readTree, writeTree } from '../support/trees.js'
import { PROJECT_ROOT, serveApp, type Server } from './harness.js'

const INPUT = join(PROJECT_ROOT, '__testfixtures__/api-routes/handlers/input')
const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']

const PATHS = [
  'echo/1',
  'echo/caf%C3%A9%20a%2Fb%2525?a=1&a=2&b=x+y&c=%E2%9C%93&d',
  'echo/a/b',
  'notes/1',
  'notes/2',
  'sign-in',
  'files/one',
  'files/a%20b/c?path=other',
  'tags',
  'tags?tags=x',
  'tags/a/b?c=1&tags=other',
  'edge?kind=a',
  'send?away=here',
  'send?moved=1',
  ...['text', 'bytes', 'number', 'object', 'nothing', 'empty'].flatMap((kind) =>
    ['', '&status=204', '&status=418&type=text/html'].map((rest) => `send?kind=${kind}${rest}`),
  ),
]

const BODIES = [
  ['application/json', '{"name":" Åsa ","text":"a"}'],
  ['Application/JSON; charset=UTF-8', '[1]'],
  ['application/ld+json', '{"a":1}'],
  ['application/json', ''],
  ['application/json', '{broken'],
  ['application/x-www-form-urlencoded', 'name=a+b&text=1&text=2'],
  ['text/plain; charset=iso-8859-1', 'é'],
  ['text/plain; charset=nonsense', 'a'],
  ['multipart/form-data; boundary=x', '--x--'],
  ['text/plain', 'a'.repeat(1024)],
  ['text/plain', 'a'.repeat(1025)],
]

// These describe the transfer, or are the differences that the docs list.
const IGNORED = /^(date|connection|keep-alive|content-length|content-encoding|transfer-encoding|etag|vary)$/

let server: Server

beforeAll(async () => {
  server = await serveApp(INPUT, async (dir) => {
    const files = Object.entries(readTree(INPUT)).flatMap(([path, text]) =>
      path.startsWith('pages/api/')
        ? ['old', 'new'].map((side) => [path.replace('api/', `api/${side}/`), text.replace("'../", "'../../")])
        : [[path, text]],
    )
    const { output, routes } = await migrateFiles(Object.fromEntries(files), {
      transforms: ['api-routes'],
      routes: ['/api/new/**'],
    })
    expect(routes.filter(({ status }) => status === 'moved')).toHaveLength(8)
    writeTree(dir, output)
  })
}, 240_000)

afterAll(() => server?.stop())

async function ask(side: string, path: string, init: RequestInit) {
  const response = await fetch(`${server.origin}/api/${side}/${path}`, { ...init, redirect: 'manual' })
  return {
    status: response.status,
    headers: [...response.headers]
      .filter(([name]) => !IGNORED.test(name))
      .map(([name, value]) => `${name}: ${value.replace('application/json; charset=utf-8', 'application/json')}`),
    body: (await response.text()).replace(`/api/${side}/`, '/api/'),
  }
}

async function expectSame(path: string, init: RequestInit) {
  const label = `${init.method} ${path} ${JSON.stringify(init.headers)} ${String(init.body).slice(0, 30)}`
  const before = await ask('old', path, init)
  expect.soft(await ask('new', path, init), label).toEqual(before)
  return before
}

test('every method gets the same answer', async () => {
  const headers = { cookie: 'a=1; a=2; b="x%20y"; c=100%; d; e=f=g', 'x-tag': 'blue' }
  for (const path of PATHS) for (const method of METHODS) await expectSame(path, { method, headers })
})

test('bodies are parsed and refused alike', async () => {
  for (const path of ['echo/1', 'notes/1', 'sign-in', 'files/a/b'])
    for (const method of ['POST', 'PUT', 'DELETE'])
      for (const [type, body] of BODIES) await expectSame(path, { method, body, headers: { 'content-type': type! } })
  expect((await expectSame('echo/1', { method: 'POST', body: 'a'.repeat(2 ** 20) })).status).toBe(200)
  expect((await expectSame('echo/1', { method: 'POST', body: 'a'.repeat(2 ** 20 + 1) })).status).toBe(413)
})

test('code after the response still runs, and no answer is cached', async () => {
  expect((await expectSame('jobs', { method: 'GET' })).body).toBe('{"done":0}')
  expect((await expectSame('jobs', { method: 'POST' })).status).toBe(202)
  await expect.poll(async () => (await ask('new', 'jobs', {})).body).toBe('{"done":1}')
})

test('a status that is undefined is still a 500', async () => {
  for (const side of ['old', 'new']) expect((await ask(side, 'send?fail=1', {})).status).toBe(500)
})
