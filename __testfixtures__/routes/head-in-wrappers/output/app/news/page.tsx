import type { Metadata } from 'next'
import { cache } from 'react'
import { Article } from '../../components/Article'

const loadProps = cache(async () => {
  return { headline: 'Line 9 opens' }
})

export async function generateMetadata(): Promise<Metadata> {
  const { headline } = await loadProps()
  return {
    title: `News: ${headline} | City`,
  }
}

export default async function News() {
  const { headline } = await loadProps()

  return <Article heading={`News: ${headline}`}>On Monday</Article>
}
