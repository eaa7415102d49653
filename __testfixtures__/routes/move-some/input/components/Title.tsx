import { useRouter } from 'next/router'

export function Title() {
  return <h1>{useRouter().query.id}</h1>
}
