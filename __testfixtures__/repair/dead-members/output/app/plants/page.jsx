'use client'

import { useRouter } from '../../lib/navigation/router'
import { useSafeSearchParams } from '../../lib/navigation/query'

export default function Plants() {
  const { push } = useRouter()
  const like = useSafeSearchParams().get('like')
  return <button onClick={() => push('/')}>Like {like}</button>
}
