import { useRouter } from 'next/router'
import { useParams } from 'next/navigation'
import { useEffect } from 'react'
import { useQueryValue } from '../lib/navigation/query'

export default function Tide() {
  const router = useRouter()
  const id = useParams()?.id as string
  useEffect(() => {
    if (!router.isReady) return
    console.log(id.length)
  }, [router.isReady, id])
  return <Level />
}

function Level() {
  const unit = useQueryValue('unit') as string
  useEffect(() => console.log(unit?.length), [unit])
  return null
}
