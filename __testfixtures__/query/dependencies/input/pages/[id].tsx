import { useRouter } from 'next/router'
import { useEffect, useMemo, useState } from 'react'

export default function Page() {
  const r = useRouter()
  const { query: q } = r
  const { tags = [] } = r.query
  const [form, setForm] = useState({})
  const campaign = useMemo(() => q['utm-id'], [q, r])
  const url = `/api/${r.query.id}`

  useEffect(() => console.log(url), [r.query])
  useEffect(() => console.log(r.query.id), [r.query.id])
  useEffect(() => console.log(tags), [r.query])
  useEffect(() => setForm({ ...r.query }), [r.query])
  useEffect(() => setForm({}), [r.query])
  useEffect(() => console.log(r.query.id, window.location.search), [r.query])
  useEffect(() => {
    if (!r.isReady) return
    console.log(r.query.sort)
  }, [r.query])

  return <p>{JSON.stringify([form, campaign])}</p>
}
