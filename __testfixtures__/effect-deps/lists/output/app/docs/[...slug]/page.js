'use client'

import { useParams, useSearchParams } from 'next/navigation'
import { useEffect, useState } from 'react'
import { getPage } from '../../../api'

export default function Doc() {
  const { slug = [] } = useParams()
  const slugKey = JSON.stringify(slug)
  const searchParams = useSearchParams()
  const authorKey = JSON.stringify(searchParams.getAll('author'))
  const tags = searchParams.getAll('tag')
  const tagKey = JSON.stringify(tags)
  const [doc, setDoc] = useState(null)

  useEffect(() => {
    getPage(slug.join('/')).then(setDoc)
  }, [slugKey])

  useEffect(() => {
    console.log(tags, searchParams.getAll('author'))
  }, [tagKey, authorKey])

  return <button onClick={() => setDoc(null)}>{doc}</button>
}
