import { useRouter } from 'next/router'
import { openCover } from '../lib/open-cover'

export default function Album() {
  const history = useRouter()
  return <button onClick={() => openCover(history)}>Cover</button>
}
