'use client'

import { useCompatRouter } from '../../../lib/navigation/compat-router'

export default function Tree({ id }: { id: string }) {
  const router = useCompatRouter()
  return <h1 title={JSON.stringify(router)}>Tree {id}</h1>
}
