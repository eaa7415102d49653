import { useRouter } from 'next/router'
import { useEffect } from 'react'

export default function Tide() {
  const router = useRouter()
  const { id } = router.query as { id: string }
  useEffect(() => {
    if (!router.isReady) return
    console.log(id.length)
  }, [router.isReady, router.query])
  return <Level />
}

function Level() {
  const router = useRouter()
  const unit = router.query.unit as string
  useEffect(() => console.log(unit?.length), [router.query])
  return null
}
