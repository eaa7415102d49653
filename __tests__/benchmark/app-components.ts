import type { Section } from './app-pages.js'

const useRows = ({ name }: Section): string => `import { useRouter } from 'next/router'
import { useEffect, useState } from 'react'

export interface Row {
  slug: string
  title: string
  owner: string
  updatedAt: string
}

export function useRows(): { rows: Row[]; isLoading: boolean } {
  const router = useRouter()
  const { id, search, page } = router.query
  const [rows, setRows] = useState<Row[]>([])
  const [isLoading, setLoading] = useState(true)

  useEffect(() => {
    if (!router.isReady) return
    setLoading(true)
    fetch(\`/api/${name}/\${id}?search=\${search ?? ''}&page=\${page ?? 1}\`)
      .then((response) => response.json())
      .then((found: Row[]) => {
        setRows(found)
        setLoading(false)
      })
  }, [router.isReady, id, search, page])

  return { rows, isLoading }
}
`

const table = ({ name, widget }: Section): string => `import Link from 'next/link'
import { useRouter } from 'next/router'
import { Widget${widget} } from '@/shared/widget-${widget}'
import { useRows, type Row } from './use-rows'

const formatDate = (row: Row): string => new Date(row.updatedAt).toLocaleDateString('en-GB')

export function Table() {
  const router = useRouter()
  const { rows, isLoading } = useRows()

  if (isLoading) return <p className="animate-pulse text-gray-500">Loading the ${name}…</p>
  if (rows.length === 0) return <Widget${widget} label="No ${name} match this search" />

  return (
    <table className="w-full divide-y divide-gray-200 text-sm">
      <thead className="bg-gray-50 text-left">
        <tr>
          <th className="px-4 py-2">Title</th>
          <th className="px-4 py-2">Owner</th>
          <th className="px-4 py-2">Updated</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.slug} onDoubleClick={() => router.push(\`/${name}/\${row.slug}\`)}>
            <td className="px-4 py-2 font-medium">
              <Link href={\`/${name}/\${row.slug}\`}>{row.title}</Link>
            </td>
            <td className="px-4 py-2">{row.owner}</td>
            <td className="px-4 py-2 tabular-nums">{formatDate(row)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  )
}
`

const filters = ({ name }: Section): string => `import { useRouter } from 'next/router'
import { useState, type FormEvent } from 'react'

export function Filters() {
  const router = useRouter()
  const [text, setText] = useState('')

  function submit(event: FormEvent) {
    event.preventDefault()
    router.push({ pathname: router.pathname, query: { ...router.query, search: text, page: 1 } })
  }

  return (
    <form className="my-4 flex gap-2" onSubmit={submit}>
      <label htmlFor="${name}-search" className="sr-only">
        Search the ${name}
      </label>
      <input
        id="${name}-search"
        className="flex-1 rounded border px-3 py-2"
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <button type="submit" className="rounded bg-black px-3 py-2 text-white" disabled={text === ''}>
        Search
      </button>
    </form>
  )
}
`

const pager = ({ name }: Section): string => `import Link from 'next/link'
import { useRouter } from 'next/router'

const PAGE_SIZE = 20

export function Pager({ total }: { total: number }) {
  const { query } = useRouter()
  const current = Number(query.page ?? 1)
  const numbers = Array.from({ length: Math.ceil(total / PAGE_SIZE) }, (_, index) => index + 1)

  return (
    <nav aria-label="Pages of ${name}" className="mt-4 flex justify-center gap-1">
      {numbers.map((number) => (
        <Link
          key={number}
          href={\`/${name}/\${query.id}?page=\${number}\`}
          className={number === current ? 'rounded bg-gray-200 px-2' : 'px-2'}
        >
          {number}
        </Link>
      ))}
    </nav>
  )
}
`

/** The files of one section, but for its page. */
export const featureFiles = (section: Section): Record<string, string> => ({
  [`features/${section.name}/use-rows.ts`]: useRows(section),
  [`features/${section.name}/table.tsx`]: table(section),
  [`features/${section.name}/filters.tsx`]: filters(section),
  [`features/${section.name}/pager.tsx`]: pager(section),
})

export const widget = (number: number): string => `import { useRouter } from 'next/router'

export function Widget${number}({ label }: { label: string }) {
  const router = useRouter()

  return (
    <aside className="rounded border p-4" data-path={router.asPath}>
      <p>{label}</p>
      <button type="button" onClick={() => router.replace('/')}>
        Start again
      </button>
    </aside>
  )
}
`

/** What every page renders. */
export const layout = (widgets: number[]): string => `import { useRouter } from 'next/router'
import type { ReactNode } from 'react'
${widgets.map((number) => `import { Widget${number} } from './widget-${number}'`).join('\n')}

export function Layout({ children }: { children: ReactNode }) {
  const { pathname } = useRouter()

  return (
    <main className={pathname === '/' ? 'home' : 'section'}>
      {children}
${widgets.map((number) => `      <Widget${number} label="Tip ${number}" />`).join('\n')}
    </main>
  )
}
`

export const APP = `import type { AppProps } from 'next/app'
import { useRouter } from 'next/router'
import { useEffect } from 'react'

export default function App({ Component, pageProps }: AppProps) {
  const router = useRouter()

  useEffect(() => {
    const count = (url: string) => navigator.sendBeacon('/api/views', url)
    router.events.on('routeChangeComplete', count)
    return () => router.events.off('routeChangeComplete', count)
  }, [router.events])

  return <Component {...pageProps} />
}
`
