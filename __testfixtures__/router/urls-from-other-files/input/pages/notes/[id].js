import { useRouter } from 'next/router'
import { noteUrl, URLS } from '../../urls'

export default function Note({ next }) {
  const router = useRouter()
  const push = router.push
  return (
    <nav>
      <button onClick={() => push(URLS.home)}>Home</button>
      <button onClick={() => router.push(noteUrl(next))}>Next</button>
      <button onClick={() => router.push(URLS.pattern)}>Seventh</button>
      <button onClick={() => router.push({ pathname: '/notes/[id]', query: { id: 1 /* the oldest */ } })}>First</button>
    </nav>
  )
}
