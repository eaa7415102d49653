import type { Metadata } from 'next'
import { site } from '../../lib/site'

const TITLE = 'Drafts'

export const metadata: Metadata = {
  title: `${TITLE} | ${site.name}`,
  openGraph: { type: 'article', images: `${site.url}/card.png` },
  robots: 'noindex',
}

// Not linked from anywhere.
export default function Drafts() {
  return (
    <main>
      <h1>{TITLE}</h1>
    </main>
  )
}
