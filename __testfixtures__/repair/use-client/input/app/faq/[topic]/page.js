import { use } from 'react'
import { useToggle } from '../../../hooks/useToggle'

export const metadata = { title: 'Questions' }

export default function Faq({ params }) {
  const [isOpen, toggle] = useToggle()
  return <button onClick={toggle}>{isOpen && use(params).topic}</button>
}
