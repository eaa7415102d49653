'use client'

import { useParams } from 'next/navigation'
import { useCallback, useEffect, useLayoutEffect, useMemo, useState, type ReactNode } from 'react'

export default function TeamLayout({ children }: { children: ReactNode }) {
  const params = useParams<{ team: string }>()
  const [roster, setRoster] = useState('')
  const name = decodeURIComponent(params.team)

  const title = useMemo(() => name.toUpperCase(), [name])
  const copy = useCallback(() => navigator.clipboard.writeText(params.team), [params.team])

  useLayoutEffect(() => {
    const team = params.team
    document.title = team
  }, [params.team])

  async function load() {
    const response = await fetch(`/api/teams/${params.team}`)
    setRoster(await response.text())
  }

  useEffect(() => {
    load()
  }, [params.team])

  return <main onClick={copy}>{[title, roster, children]}</main>
}
