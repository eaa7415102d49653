import { useRouter } from 'next/dist/client/router'
import dynamic from 'next/dist/shared/lib/dynamic'
import Head from 'next/dist/shared/lib/head'

const Chart = dynamic(() => import('../components/chart'), { ssr: false })

export default function Home() {
  const router = useRouter()
  return (
    <main>
      <Head>
        <title>Tides</title>
      </Head>
      <Chart onPick={(port) => router.push(`/ports/${port}`)} />
    </main>
  )
}
