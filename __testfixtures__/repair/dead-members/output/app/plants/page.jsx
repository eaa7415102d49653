'use client'

import { useQueryValue } from '../../lib/navigation/query'
import { useRouter } from '../../lib/navigation/router'

export default function Plants() {
  const { push } = useRouter()
  const like = useQueryValue('like')
  return <button onClick={() => push('/')}>Like {like}</button>
}
