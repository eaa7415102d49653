'use client'

import { useRouter, useSearchParams } from 'next/navigation'
import { useEffect } from 'react'
import { useSearchQuery } from '../../lib/navigation/search-query'
import { withQuery } from '../../lib/navigation/url'

export default function Find() {
  const router = useRouter()
  const searchParams = useSearchParams()
  const query = useSearchQuery(searchParams)
  const word = query.word
  const tag = query.tag
  const sort = searchParams.get('sort') ?? 'new'
  const page = searchParams.get('page') ?? undefined
  const tags = Array.isArray(tag) ? tag : [tag]

  useEffect(() => {
    console.log(word)
  }, [word])

  const more = () => router.push(withQuery('/find', { word, page: Number(page ?? 1) + 1 }))
  return (
    <button onClick={more}>
      {word} {sort} {tags.join()} {page === undefined && 'first'}
    </button>
  )
}
