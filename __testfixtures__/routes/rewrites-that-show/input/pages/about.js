import { useRouter } from 'next/router'

export default function Page() {
  return <h1>{useRouter().pathname}</h1>
}
