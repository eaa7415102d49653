'use client'

import { useParams, usePathname } from 'next/navigation'
import { useCallback, useEffect, useLayoutEffect, useMemo, useState, type ReactNode } from 'react'

export default function TeamLayout({ children }: { children: ReactNode }) {
  const params = useParams<{ team: string }>()
  const pathname = usePathname()
  const [roster, setRoster] = useState('')
  const name = decodeURIComponent(params.team)

  const title = useMemo(() => name.toUpperCase(), [params])
  const copy = useCallback(() => navigator.clipboard.writeText(params.team), [params])

  useLayoutEffect(() => {
    const { team } = params
    document.title = team
  }, [params])

  async function load() {
    const response = await fetch(`/api/teams/${params.team}`)
    setRoster(await response.text())
  }

  useEffect(() => {
    load()
  }, [pathname])

  return <main onClick={copy}>{[title, roster, children]}</main>
}
