'use client'

import { use } from 'react'
import { useToggle } from '../../../hooks/useToggle'

export default function Faq({ params }) {
  const [isOpen, toggle] = useToggle()
  return <button onClick={toggle}>{isOpen && use(params).topic}</button>
}
