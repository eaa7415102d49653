// The request is followed into the packages of the workspace, which are read from disk.
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { loadProject } from '../lib/project/load.js'
import { migrate } from '../lib/run/migrate.js'
import { selectTransforms } from '../lib/run/selection.js'
import { STEPS } from '../transforms/index.js'
import { TRANSFORMS } from '../transforms/list.js'
import { addHelpers } from '../transforms/shared/helpers/install.js'
import { folderWith } from './support/command.js'

const pageCalling = (name: string) => `import { ${name} } from '@repo/auth'
export const getServerSideProps = (context) => ({ props: { user: ${name}(context) } })
export default function Page({ user }) { return <p>{user}</p> }
`

test('a workspace function that reads the request moves, and one that sets a cookie holds its route', async () => {
  const folder = folderWith({
    'package.json': JSON.stringify({ workspaces: ['*'] }),
    'auth/package.json': JSON.stringify({ name: '@repo/auth', exports: './index.js' }),
    'auth/index.js': `import vm from 'node:vm'
export const sandbox = vm.createContext({})
export const read = ({ req, query }) => req.cookies.user ?? query.user
export const renew = ({ res }) => { res.setHeader('Set-Cookie', 'user=a') }
`,
    'web/package.json': JSON.stringify({ dependencies: { next: '16.0.0', react: '19.0.0', '@repo/auth': '*' } }),
    'web/pages/read.js': pageCalling('read'),
    'web/pages/renew.js': pageCalling('renew'),
  })
  const { routes, findings, after } = await migrate(loadProject(join(folder, 'web')).project, {
    findings: [],
    steps: STEPS,
    addHelpers,
    selected: selectTransforms(TRANSFORMS, {}),
  })
  expect(Object.fromEntries(routes.map(({ route, reasons }) => [route, reasons.join()]))).toEqual({
    '/read': '',
    '/renew': 'writes-response',
  })
  expect(findings.find(({ code }) => code === 'writes-response')).toMatchObject({ file: '../auth/index.js', line: 4 })
  expect(after.text('app/read/page.js')).toMatch(/cookies: await requestCookies\(\)[^]*query: await searchParams/)
})
