import { useRouter } from 'next/navigation'
import { useShortcut } from 'shortcuts'

export default function Home() {
  const router = useRouter()
  useShortcut(() => {
    router.push('/search')
  }, ['ctrl+k'])
  return <p>Home</p>
}
