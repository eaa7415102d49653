import { useRouter } from 'next/router'

const params = { size: 1 }

export default function Page({ id, hidden }: { id: number; hidden: boolean }) {
  const router = useRouter()
  if (hidden) return null

  const { part } = router.query
  const report = () => {
    const { default: mode } = router.query
    console.log({ part: router.query.part, mode, id: router.query.id }, id, params.size)
  }
  return <button onClick={report}>{part}</button>
}
