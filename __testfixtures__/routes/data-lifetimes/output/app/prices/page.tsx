import type { GetStaticProps, Metadata } from 'next'
import { withRevalidate } from '../../lib/app-router/revalidate'
import { loadStaticProps } from '../../lib/app-router/static-props'

export const dynamic = 'force-static'
export const fetchCache = 'force-no-store'

interface Props {
  price: string
}

const getStaticProps: GetStaticProps<Props> = async () => {
  const response = await fetch('https://prices.example')
  if (!response.ok) return { notFound: true, revalidate: 60 }
  return { props: { price: await response.text() }, revalidate: 1200 }
}

export async function generateMetadata(): Promise<Metadata> {
  const { price } = await loadStaticProps(getFreshProps)
  return {
    title: price,
  }
}

export default async function Prices() {
  const { price } = await loadStaticProps(getFreshProps)

  return <h1>{price}</h1>
}

const getFreshProps = withRevalidate(getStaticProps)
