import { useRouter } from 'next/router'

export default function Lines() {
  const router = useRouter()
  const { line = 'none' } = router.query
  return (
    <button title={router.pathname} onClick={() => router.push({ pathname: '/', query: { line: 7 } })}>
      Line {line}
    </button>
  )
}
