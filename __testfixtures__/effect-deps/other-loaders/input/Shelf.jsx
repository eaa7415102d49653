'use client'

import { useParams } from 'next/navigation'
import { useEffect } from 'react'
import { useDispatch } from 'react-redux'
import { getShelf } from 'data'
import { getTicket, loadTheme, shelfOpened, useShelf } from './shelves'

export function Shelf() {
  const params = useParams()
  const send = useDispatch()
  const { shelf, keep } = useShelf()

  useEffect(() => {
    send(shelfOpened(params.shelf))
  }, [])

  useEffect(() => {
    getShelf(params.shelf).then(keep)
  }, [])

  // These two are named like loads. One makes no request, and the other writes.
  useEffect(() => {
    loadTheme(params.shelf)
  }, [])
  useEffect(() => {
    getTicket(params.shelf).then(keep)
  }, [])

  return <p>{shelf}</p>
}
