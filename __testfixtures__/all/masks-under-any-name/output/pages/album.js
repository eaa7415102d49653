import { openCover } from '../lib/open-cover'
import { useCompatRouter } from '../lib/navigation/compat-router'

export default function Album() {
  const history = useCompatRouter()
  return <button onClick={() => openCover(history)}>Cover</button>
}
