import { useRouter } from 'next/router'

export default function Home() {
  return <p>{useRouter().pathname}</p>
}
