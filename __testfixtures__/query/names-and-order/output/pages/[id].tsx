import { useParams } from 'next/navigation'
import { useQueryValue, useRouteQuery } from '../lib/navigation/query'

export default function CalledAbove() {
  const id = useParams()?.id
  const title = describe()

  function describe() {
    return `Order ${id}`
  }
  return <h1 title={title}>{id}</h1>
}

export function TakenName() {
  const routeQuery = useRouteQuery()
  const next = () => {
    const query = { ...routeQuery, page: '2' }
    console.log(query)
  }
  const report = () => {
    console.log({ query: routeQuery })
  }
  return <button onClick={next} onBlur={report} />
}

export function EmptyFallback() {
  const tab = useQueryValue('tab')
  return <p>{tab}</p>
}

export function InnerVar({ isOpen }: { isOpen: boolean }) {
  const panelParam = useQueryValue('panel')
  if (isOpen) {
    var panel = panelParam
  }
  return <p>{panel}</p>
}

export function KeyNamedWindow() {
  const windowParam = useQueryValue('window')
  return <button onClick={() => window.location.reload()}>{windowParam}</button>
}
