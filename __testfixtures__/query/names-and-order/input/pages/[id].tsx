import { useRouter } from 'next/router'

export default function CalledAbove() {
  const router = useRouter()
  const title = describe()
  const { id } = router.query

  function describe() {
    return `Order ${router.query.id}`
  }
  return <h1 title={title}>{id}</h1>
}

export function TakenName() {
  const router = useRouter()
  const next = () => {
    const query = { ...router.query, page: '2' }
    console.log(query)
  }
  const report = () => {
    const { query } = router
    console.log({ query })
  }
  return <button onClick={next} onBlur={report} />
}

export function EmptyFallback() {
  const router = useRouter()
  const { tab } = router?.query ?? {}
  return <p>{tab}</p>
}

export function InnerVar({ isOpen }: { isOpen: boolean }) {
  const router = useRouter()
  if (isOpen) {
    var panel = router.query.panel
  }
  return <p>{panel}</p>
}

export function KeyNamedWindow() {
  const router = useRouter()
  return <button onClick={() => router.reload()}>{router.query.window}</button>
}
