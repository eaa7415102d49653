'use client'

import { useAsPath, useSafeSearchParams } from '../../lib/navigation/query'
import { useRouter } from '../../lib/navigation/router'
import { useSearchQuery } from '../../lib/navigation/search-query'
import { withQuery } from '../../lib/navigation/url'

export default function Kept() {
  const router = useRouter()
  const asPath = useAsPath()
  const query = useSearchQuery(useSafeSearchParams())
  async function update() {
    await router.replace(asPath)
    console.log('updated')
  }
  function nextPage() {
    query.page = '2'
    router.replace(withQuery('', query))
  }
  return <button onClick={update} onDoubleClick={nextPage}>Update</button>
}
