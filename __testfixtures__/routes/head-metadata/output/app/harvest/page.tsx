import type { Metadata } from 'next'
import { cache } from 'react'
import { renderPage } from '../../lib/app-router/render-page'

const loadProps = cache(async () => {
  return { year: 2020, summary: 'A good year', crates: 12 }
})

export async function generateMetadata(): Promise<Metadata> {
  const { year, summary } = await loadProps()
  return {
    title: `Harvest of ${year}`,
    description: summary,
  }
}

function Harvest({
  crates,
}: {
  year: number
  summary: string
  crates: number
}) {
  return (
    <section>
      <p>{crates} crates</p>
    </section>
  )
}

export default async function Page() {
  const pageProps = await loadProps()
  return renderPage(Harvest, pageProps)
}
