'use client'

import { useServedAsPath, useServedQuery } from '../../../lib/navigation/query'

export default function Docs() {
  const asPath = useServedAsPath()
  const query = useServedQuery()
  return <pre title={asPath}>{JSON.stringify(query)}</pre>
}
