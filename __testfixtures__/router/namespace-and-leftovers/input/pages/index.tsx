import * as NextRouter from 'next/router'

export default function Home() {
  const router = NextRouter.useRouter()
  return <button onClick={() => router.push('/next')} />
}
