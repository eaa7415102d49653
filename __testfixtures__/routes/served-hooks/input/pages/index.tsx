import { useRouter } from 'next/router'

export default function Home() {
  const router = useRouter()
  return <button onClick={() => void navigator.clipboard.writeText(router.asPath)}>Copy</button>
}
