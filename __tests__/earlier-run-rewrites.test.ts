// What a run itself rewrote in the shell is no change between runs.
import { expect, test } from 'vitest'
import { BANK, expectAllMoved, FRAMED, inApp, page, PAGE, secondRun, withApp, write } from './support/between-runs.js'
import { migrateFiles } from './support/migrate.js'

test('a prefetch that a run took out of the shell is no drift', async () => {
  const effects = "const router = useRouter()\nuseEffect(() => { router.prefetch('/accounts') }, [router])"
  const redirect = "export const getServerSideProps = () => ({ redirect: { destination: '/', permanent: false } })\n"
  const start = { ...BANK, ...withApp(FRAMED, effects), 'pages/accounts.js': page('Accounts', redirect) }
  const { output } = await migrateFiles(start, { routes: ['/'] })
  expect(output['app/providers.js']).not.toContain('prefetch')
  expectAllMoved(await migrateFiles(output))
})

test('a component that a run rewrites is still the same component', async () => {
  const start = {
    ...withApp(`<><Shop />${PAGE}</>`),
    'components/shop.js': `import Script from 'next/script'
export const Shop = () => <Script src="/shop.js" strategy="beforeInteractive" />
`,
  }
  const files = inApp('import ', "import { Shop } from '../components/shop'\nimport ")(start)
  // As after a merge from a branch, so that the second run rewrites the file again.
  expectAllMoved(await secondRun([write('components/shop.js', files['components/shop.js'])], { start: files }))
})
