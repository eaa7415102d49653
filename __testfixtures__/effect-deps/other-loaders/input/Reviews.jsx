'use client'

import { useParams, usePathname } from 'next/navigation'
import { useCallback, useEffect, useState } from 'react'
import { useDispatch } from 'react-redux'
import { db, getAuthor, getReviews } from 'data'
import { loadShelf } from './shelves'

export function Reviews() {
  const pathname = usePathname()
  const params = useParams()
  const dispatch = useDispatch()
  const [reviews, setReviews] = useState([])
  const [isBusy, setBusy] = useState(false)

  useEffect(() => {
    dispatch(loadShelf(params.shelf))
  }, [])

  useEffect(() => {
    let isStale = false
    const run = async (book) => {
      setBusy(true)
      try {
        const [found] = await Promise.all([getReviews(book), getAuthor(book)])
        if (!isStale) setReviews(found)
      } finally {
        setBusy(false)
      }
    }
    run(params.book)
    return () => {
      isStale = true
    }
  }, [pathname])

  const refresh = useCallback(async () => {
    const { data } = await db.from('reviews').select().eq('book', params.book)
    setReviews(data)
  }, [params])

  useEffect(() => {
    refresh()
  }, [])

  // These two stay: the author chose the part that matters, and no effect runs the handler.
  useEffect(() => {
    getReviews(params).then(setReviews)
  }, [params.book])
  const like = useCallback(() => fetch(`/api/like/${params.book}`, { method: 'POST' }), [])

  return <p onClick={like}>{isBusy || reviews}</p>
}
