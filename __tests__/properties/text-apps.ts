// Small apps in which one piece of text stands at every place from which a transform copies it into new code.
import type { Files } from '../support/migrate.js'

const string = JSON.stringify
const attribute = (text: string) => `"${text.replace(/[&"<>{}]/g, (mark) => `&#${mark.codePointAt(0)};`)}"`
const jsxText = (text: string) => attribute(text).slice(1, -1)

const SETUP = {
  'package.json': '{ "dependencies": { "next": "16.0.0" } }',
  'tsconfig.json': '{}',
  'components/frame.tsx': `export const Frame = ({ children, label }: any) => <main title={label}>{children}</main>\n`,
}

const customApp = (key: string) => `import { Frame } from '../components/frame'
export default function App({ Component, pageProps }: any) {
  const getLayout = Component.getLayout ?? ((page: any) => page)
  return <Frame label={Component.${key}}>{getLayout(<Component {...pageProps} />)}</Frame>
}
`

/** The name of a folder under `pages/`. */
export const withFolder = (name: string): Files => ({
  ...SETUP,
  'pages/_app.tsx': customApp('label'),
  [`parts/${name}/_part.ts`]: `export const part = 1\n`,
  [`pages/${name}/index.tsx`]: `import { useRouter } from 'next/router'
import { useState } from 'react'
import { part } from ${string(`../../parts/${name}/_part`)}
export const getServerSideProps = ({ resolvedUrl }: any) => ({ props: { resolvedUrl } })
export default function ({ resolvedUrl }: any) {
  const { pathname, query } = useRouter()
  const [count] = useState(part)
  return <p>{pathname} {query.tab} {resolvedUrl} {count}</p>
}
`,
  [`pages/${name}/[id].tsx`]: `import Link from 'next/link'
import { Frame } from '../../components/frame'
export const getStaticPaths = () => ({ paths: [${string(`/${name}/1`)}], fallback: false })
export const getStaticProps = ({ params }: any) => ({ props: { id: params.id } })
export default function Item({ id }: any) {
  return <Link href={{ pathname: ${string(`/${name}/[id]`)}, query: { id: 2 } }}>{id}</Link>
}
Item.label = 'Item'
Item.getLayout = (page: any) => <Frame>{page}</Frame>
`,
  [`pages/${name}/old.tsx`]: `export default function Old({ path }: any) {
  return <p>{path}</p>
}
Old.getInitialProps = ({ pathname }: any) => ({ path: pathname })
`,
  [`pages/${name}/same.tsx`]: `export { default, getServerSideProps } from './index'\n`,
  [`pages/api/${name}.ts`]: `export default function handler(req: any, res: any) {
  res.json({ query: req.query })
}
`,
})

/** The name of a route param. */
export const withParam = (name: string): Files => ({
  ...SETUP,
  [`pages/a/[${name}].tsx`]: `import { useRouter } from 'next/router'
import { useEffect } from 'react'
export default function A() {
  const router = useRouter()
  useEffect(() => console.log(router.query[${string(name)}]), [router.query])
  const go = () => router.push({ pathname: ${string(`/a/[${name}]`)}, query: { [${string(name)}]: 1 } })
  return <p onClick={go}>{router.query[${string(name)}]}</p>
}
`,
  [`pages/b/[${name}].tsx`]: `import Head from 'next/head'
export const getServerSideProps = ({ params }: any) => ({ props: { value: params[${string(name)}] } })
export default function B({ value }: any) {
  return <><Head><title>{value}</title></Head><p>{value}</p></>
}
`,
  [`pages/c/[...${name}].tsx`]: `export const getStaticPaths = () => ({ paths: [{ params: { [${string(name)}]: ['a'] } }], fallback: false })
export function getStaticProps({ params: { ${string(name)}: value } }: any) {
  return { props: { value } }
}
export default function C({ value }: any) {
  return <p>{value}</p>
}
`,
  [`pages/api/[${name}].ts`]: `export default function handler(req: any, res: any) {
  res.json({ value: req.query[${string(name)}] })
}
`,
})

/** A search key, a prop, a header or a cookie. */
export const withKey = (key: string): Files => ({
  ...SETUP,
  'pages/_app.tsx': `import { Frame } from '../components/frame'
export default function App({ Component, pageProps }: any) {
  return <Frame label={pageProps[${string(key)}]}><Component {...pageProps} /></Frame>
}
`,
  'pages/a.tsx': `import Link from 'next/link'
import { useRouter } from 'next/router'
import { useEffect } from 'react'
export default function A() {
  const router = useRouter()
  useEffect(() => console.log(router.query[${string(key)}]), [router.query])
  const go = (value: string) => router.push({ pathname: '/a', query: { ${string(key)}: value } })
  return <Link onClick={() => go('b')} href={{ pathname: '/a', query: { ${string(key)}: 1 } }}>a</Link>
}
`,
  'pages/b.tsx': `export function getServerSideProps({ query, req }: any) {
  return { props: { ${string(key)}: query[${string(key)}], cookie: req.cookies[${string(key)}] } }
}
export default function B(props: any) {
  return <p>{props[${string(key)}]}</p>
}
`,
  'pages/api/c.ts': `export default function handler(req: any, res: any) {
  const { ${string(key)}: value } = req.query
  res.json({ value, cookie: req.cookies[${string(key)}] })
}
`,
})

/** A prop of a page whose data function can become part of it. */
export const withProp = (key: string): Files => ({
  ...SETUP,
  'pages/a.tsx': `import { useState } from 'react'
export const getStaticProps = () => ({ props: { ${string(key)}: 1 } })
export default function A(props: any) {
  return <p>{useState(props)[0][${string(key)}]}</p>
}
`,
  'pages/b.tsx': `export const getStaticProps = () => ({ props: { ${string(key)}: 1 } })
export default function B({ ${string(key)}: value }: any) {
  return <p>{value}</p>
}
`,
})

/** A title, an attribute, a search value or a page's setting. */
export const withValue = (text: string): Files => ({
  ...SETUP,
  'pages/_app.tsx': customApp('label'),
  'pages/_document.tsx': `import { Head, Html, Main, NextScript } from 'next/document'
export default function Document() {
  return <Html lang=${attribute(text)}><Head><meta name="author" content=${attribute(text)} /></Head><body><Main /><NextScript /></body></Html>
}
`,
  'components/seo.tsx': `import Head from 'next/head'
export function Seo({ title }: any) {
  return <Head><title>{\`\${title} | site\`}</title><meta property="og:title" content={title} /></Head>
}
`,
  'pages/a.tsx': `import Head from 'next/head'
import Link from 'next/link'
import { Frame } from '../components/frame'
export default function A() {
  return (
    <div>
      <Head><title>${jsxText(text)}</title><meta name="description" content=${attribute(text)} /></Head>
      <Link href={{ pathname: '/b/[id]', query: { id: ${string(text)}, q: ${string(text)} } }}>b</Link>
    </div>
  )
}
A.label = ${string(text)}
A.getLayout = (page: any) => <Frame label={${string(text)}}>${jsxText(text)}{page}</Frame>
`,
  'pages/b/[id].tsx': `import Head from 'next/head'
export function getServerSideProps({ params }: any) {
  if (!params.id) return { redirect: { destination: ${string(`/${text}`)}, permanent: false } }
  return { props: { id: params.id, note: ${string(text)} } }
}
export default function B({ id, note }: any) {
  return <div><Head><title>${jsxText(text)}{id}</title></Head>{note}</div>
}
`,
  'pages/c.tsx': `import { Seo } from '../components/seo'
import { Frame } from '../components/frame'
export default function C() {
  return <div><Seo title=${attribute(text)} /></div>
}
const layouts = { Framed: ({ label, children }: any) => <Frame label={label}>{children}</Frame> }
C.getLayout = (page: any) => <layouts.Framed label=${attribute(text)}>{page}</layouts.Framed>
`,
  'pages/e.tsx': `export default function E() {
  return <p />
}
const Note = ({ label, children }: any) => <p title={label}>{children}</p>
E.getLayout = (page: any) => <Note label=${attribute(text)}><pre>{\`a\n\n\${${string(text)}}\`}</pre>{page}</Note>
`,
  'pages/api/d.ts': `export default function handler(req: any, res: any) {
  res.setHeader('x-note', ${string(text)})
  res.status(201).send(${string(text)})
}
`,
})

/** The settings of an app that helpers and configs repeat. */
export const withSetting = (text: string): Files => ({
  ...withKey('key'),
  'next.config.js': `module.exports = { basePath: ${string(`/${text}`)} }\n`,
  'tailwind.config.js': `module.exports = { content: [${string(`./pages/${text}/*.tsx`)}] }\n`,
  'pages/c.tsx': `import { useRouter } from 'next/router'\nexport default () => <p>{useRouter().asPath}</p>\n`,
})
