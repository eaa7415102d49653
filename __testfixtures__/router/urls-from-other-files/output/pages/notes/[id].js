import { useRouter } from 'next/navigation'
import { noteUrl, URLS } from '../../urls'
import { formatUrl } from '../../lib/navigation/url'

export default function Note({ next }) {
  const router = useRouter()
  const push = router.push
  return (
    <nav>
      <button onClick={() => push(URLS.home)}>Home</button>
      <button onClick={() => router.push(noteUrl(next))}>Next</button>
      <button onClick={() => router.push(formatUrl(URLS.pattern))}>Seventh</button>
      <button onClick={() => router.push(/* the oldest */ '/notes/1')}>First</button>
    </nav>
  )
}
