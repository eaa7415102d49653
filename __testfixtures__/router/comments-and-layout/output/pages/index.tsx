import { useRouter } from 'next/navigation'
import { useState } from 'react'
import { useQueryValue, useRouteQuery } from '../lib/navigation/query'

export default function Comments() {
  const router = useRouter()
  /* the first one */
  const tab = useQueryValue('tab') ?? 'all'
  const open = () => router.push(/* the page */ '/notes/1')
  return <button onClick={open}>{tab}</button>
}

export function BlankLines() {
  const [count] = useState(0)

  return <button onClick={() => /* from the server */ globalThis.location.reload()}>{count}</button>
}

export const useWholeQuery = () => { const query = useRouteQuery(); return query }

export function HiddenWindow({ window }: { window?: () => Window }) {
  return <button onClick={() => globalThis.location.reload()}>{window?.().name}</button>
}
