import { Share } from '../components/Share'

export const metadata = {
  title: 'Welcome',
}

export default function Home() {
  return (
    <main>
      <script type="application/ld+json">{'{"@type":"Store"}'}</script>
      <Share image="/card.png" />
    </main>
  )
}
