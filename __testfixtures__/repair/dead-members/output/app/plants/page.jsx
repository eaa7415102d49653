'use client'

import { useSafeSearchParams } from '../../lib/navigation/query'
import { useRouter } from '../../lib/navigation/router'

export default function Plants() {
  const { push } = useRouter()
  const like = useSafeSearchParams().get('like')
  return <button onClick={() => push('/')}>Like {like}</button>
}
