'use client'

import { useParams, useSearchParams } from 'next/navigation'
import { useEffect, useState } from 'react'
import { getPage } from '../../../api'

export default function Doc() {
  const { slug = [] } = useParams()
  const searchParams = useSearchParams()
  const tags = searchParams.getAll('tag')
  const [doc, setDoc] = useState(null)

  useEffect(() => {
    getPage(slug.join('/')).then(setDoc)
  }, [])

  useEffect(() => {
    console.log(tags, searchParams.getAll('author'))
  }, [searchParams])

  return <button onClick={() => setDoc(null)}>{doc}</button>
}
