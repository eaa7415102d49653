import { useRouter } from 'next/router'
import { onSaved } from '../../storage'

export default function Saved() {
  const router = useRouter()
  return router.query.id ? <p>{onSaved(router.query.id)}</p> : null
}
