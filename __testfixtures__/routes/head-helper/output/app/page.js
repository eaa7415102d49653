import { Share } from '../components/Share'
import Head from '../lib/app-router/head'

export const metadata = {
  title: 'Welcome',
}

export default function Home() {
  return (
    <main>
      <Head>
        <script type="application/ld+json">{'{"@type":"Store"}'}</script>
      </Head>
      <Share image="/card.png" />
    </main>
  )
}
