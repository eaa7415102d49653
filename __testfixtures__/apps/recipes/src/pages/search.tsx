import { useRouter } from 'next/router'
import { useEffect, useMemo, useState, type FormEvent } from 'react'
import { Byline, Meta, RecipeLinks } from '@/components'
import type { Recipe } from '@/types'

export default function Search() {
  const r = useRouter()
  const { query: q, isReady } = r
  const [results, setResults] = useState<Recipe[]>([])
  const [busy, setBusy] = useState(false)
  const [error, setError] = useState<Error>()
  const campaign = useMemo(() => q['utm-campaign'] ?? 'direct', [q])

  useEffect(() => {
    if (!isReady) return
    const params = new URLSearchParams({ text: String(q.text ?? ''), cook: String(q.id ?? '') })

    setBusy(true)
    fetch(`/api/search?${params}`)
      .then((response) => {
        if (!response.ok) throw new Error(`Search failed (${response.status})`)
        return response.json()
      })
      .then(setResults)
      .catch(setError)
      .finally(() => setBusy(false))
  }, [isReady, q.text, q.id])

  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault()
    const text = new FormData(event.currentTarget).get('text') as string
    r.push({ pathname: '/search', query: { text } })
  }

  return (
    <>
      <Meta title="Search" />
      <h1>{q.text ? `Results for ${q.text}` : 'Search'}</h1>
      <form onSubmit={submit} data-campaign={campaign}>
        <input name="text" aria-label="Dish" />
      </form>
      <Byline />
      <p id="status">{busy ? 'Looking…' : (error?.message ?? `${results.length} found`)}</p>
      <RecipeLinks recipes={results} />
    </>
  )
}
