import { useParams } from 'next/navigation'

export function Title() {
  return <h1>{useParams()?.id}</h1>
}
