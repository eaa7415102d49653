import { useParams } from 'next/navigation'
import { useEffect, useMemo, useState } from 'react'
import { useIsReady, useQueryValue, useRouteQuery } from '../lib/navigation/query'

export default function Page() {
  const tagsParam = useQueryValue('tags')
  const utmId = useQueryValue('utm-id')
  const id = useParams()?.id
  const query = useRouteQuery()
  const isReady = useIsReady()
  const sort = useQueryValue('sort')
  const tags = tagsParam ?? []
  const [form, setForm] = useState({})
  const campaign = useMemo(() => utmId, [utmId])
  const url = `/api/${id}`

  useEffect(() => console.log(url), [id])
  useEffect(() => console.log(id), [id])
  useEffect(() => console.log(tags), [tagsParam])
  useEffect(() => setForm({ ...query }), [query])
  useEffect(() => setForm({}), [query])
  useEffect(() => console.log(id, window.location.search), [query, id])
  useEffect(() => {
    if (!isReady) return
    console.log(sort)
  }, [isReady, sort])

  return <p>{JSON.stringify([form, campaign])}</p>
}
