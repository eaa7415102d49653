/** One route of the generated app. Its components and its hook are in `features/<name>/`. */
export interface Section {
  name: string
  /** Which of the shared widgets it renders. */
  widget: number
}

type Page = (section: Section) => string

const opening = ({ name }: Section): string => `import Head from 'next/head'
import { useRouter } from 'next/router'
import { Filters } from '@/features/${name}/filters'
import { Pager } from '@/features/${name}/pager'
import { Table } from '@/features/${name}/table'
import { Layout } from '@/shared/layout'
`

const component = ({ name }: Section, props: string): string => `export default function Page(${props}) {
  const router = useRouter()
  const { id } = router.query

  return (
    <Layout>
      <Head>
        <title>The ${name} of a team</title>
        <meta name="description" content="Search, sort and open the ${name} of a team." />
      </Head>
      <header className="flex items-center justify-between">
        <h1 className="text-2xl font-semibold">Team {id}</h1>
        <button type="button" onClick={() => router.back()}>
          Back
        </button>
      </header>
      <Filters />
      <Table />
      <Pager total={${props ? 'total' : '100'}} />
    </Layout>
  )
}
`

const withData = (section: Section, types: string, data: string): string => `import type { ${types} } from 'next'
${opening(section)}
interface Props {
  total: number
}

${data}

${component(section, '{ total }: Props')}`

const perRequest = (section: Section, first = ''): string =>
  withData(
    section,
    'GetServerSideProps',
    `export const getServerSideProps: GetServerSideProps<Props> = async (context) => {${first}
  if (!context.req.cookies.session) return { redirect: { destination: '/', permanent: false } }
  const response = await fetch(\`\${process.env.API}/${section.name}/\${context.params?.id}\`)
  if (!response.ok) return { notFound: true }
  const { total } = await response.json()
  return { props: { total } }
}`,
  )

const prerendered = (section: Section, revalidate = '60'): string =>
  withData(
    section,
    'GetStaticPaths, GetStaticProps',
    `export const getStaticPaths: GetStaticPaths = async () => ({ paths: [], fallback: 'blocking' })

export const getStaticProps: GetStaticProps<Props> = async ({ params }) => {
  const response = await fetch(\`\${process.env.API}/${section.name}/\${params?.id}\`)
  const { total } = await response.json()
  return { props: { total }, revalidate: ${revalidate} }
}`,
  )

const inBrowser: Page = (section) => `${opening(section)}\n${component(section, '')}`

export const MOVABLE_PAGES: readonly Page[] = [perRequest, prerendered, inBrowser]

/** Each stays under `pages/` for a cause in its own file, and different passes find them. */
export const HELD_PAGES: readonly Page[] = [
  (section) => perRequest(section, `\n  context.res.setHeader('Set-Cookie', 'last=${section.name}')`),
  (section) => prerendered(section, 'total > 10 ? 60 : 600'),
  (section) => perRequest(section, '\n  console.log(context.req.socket.remoteAddress)'),
  (section) => `${inBrowser(section)}\nexport const config = { amp: true }\n`,
]
