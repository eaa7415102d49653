import type { Metadata } from 'next'
import { site } from '../lib/site'

export const metadata: Metadata = {
  title: site.name,
  openGraph: { type: 'website', images: `${site.url}/card.png` },
}

export default function Home() {
  return <h1>Welcome</h1>
}
