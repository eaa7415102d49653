import { useRouter } from 'next/router'
import { useState } from 'react'

export default function Comments() {
  const {
    push,
    query: { tab = /* the first one */ 'all' },
  } = useRouter()
  const open = () => push('/notes/[id]' /* the page */, '/notes/1')
  return <button onClick={open}>{tab}</button>
}

export function BlankLines() {
  const [count] = useState(0)

  const router = useRouter()
  const { reload } = router

  return <button onClick={() => reload(/* from the server */)}>{count}</button>
}

export const useWholeQuery = () => { const { query } = useRouter(); return query }

export function HiddenWindow({ window }: { window?: () => Window }) {
  const router = useRouter()
  return <button onClick={() => router.reload()}>{window?.().name}</button>
}
