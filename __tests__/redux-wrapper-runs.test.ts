// The shell that a first run writes provides the store too, which a later run must accept.
import { expect, test } from 'vitest'
import { migrateFiles } from './support/migrate.js'

const WRAPPED_APP = `import { wrapper } from '../store'

const App = ({ Component, pageProps }) => <Component {...pageProps} />

export default wrapper.withRedux(App)
`

const APP_WITH_HOOK = `import { Provider } from 'react-redux'
import { wrapper } from '../store'

export default function App({ Component, ...rest }) {
  const { store, props } = wrapper.useWrappedStore(rest)
  return <Provider store={store}><Component {...props.pageProps} /></Provider>
}
`

const appOn = (version: number, app: string) => ({
  'package.json': JSON.stringify({
    dependencies: { next: '15.3.0', 'next-redux-wrapper': `^${version}.0.0`, 'react-redux': '^8.0.0' },
  }),
  'store.js': `import { createWrapper } from 'next-redux-wrapper'
import { createStore } from 'redux'

export const wrapper = createWrapper(() => createStore((state = {}) => state))
`,
  'pages/_app.js': app,
  'pages/about.js': 'export default function About() {\n  return <h1>About</h1>\n}\n',
  'pages/index.js': `import { wrapper } from '../store'

export const getServerSideProps = wrapper.getServerSideProps(${version === 6 ? '' : '() => '}async () => ({ props: {} }))

export default function Home() {
  return <h1>Home</h1>
}
`,
})

test.each([
  [6, WRAPPED_APP],
  [7, WRAPPED_APP],
  [8, APP_WITH_HOOK],
])('with next-redux-wrapper %i, a second run moves what the first left', async (version, app) => {
  const files = appOn(version, app)
  const first = await migrateFiles(files, { routes: ['/about'] })
  const { output, routes } = await migrateFiles(first.output)
  const whole = await migrateFiles(files)
  expect(routes).toMatchObject([{ route: '/', status: 'moved' }])
  for (const path of ['store.js', 'app/providers.js', 'app/page.js']) expect(output[path]).toBe(whole.output[path])
})
