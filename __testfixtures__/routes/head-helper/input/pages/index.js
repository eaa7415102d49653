import Head from 'next/head'
import { Share } from '../components/Share'

export default function Home() {
  return (
    <main>
      <Head>
        <title>Welcome</title>
        <script type="application/ld+json">{'{"@type":"Store"}'}</script>
      </Head>
      <Share image="/card.png" />
    </main>
  )
}
