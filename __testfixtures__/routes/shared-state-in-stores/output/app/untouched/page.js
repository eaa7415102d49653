'use client'

import { useSelector } from 'react-redux'
import { useSaved, useShelf } from '../../lib/stores'

export default function Untouched() {
  const title = useShelf((state) => state.title)
  const motto = useSelector((state) => state.motto)
  return <h1>{title} {motto} {useSaved().last}</h1>
}
