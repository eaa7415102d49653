import Head from 'next/head'
import type { GetStaticProps } from 'next'

interface Props {
  price: string
}

export const getStaticProps: GetStaticProps<Props> = async () => {
  const response = await fetch('https://prices.example')
  if (!response.ok) return { notFound: true, revalidate: 60 }
  return { props: { price: await response.text() }, revalidate: 1200 }
}

export default function Prices({ price }: Props) {
  return (
    <>
      <Head>
        <title>{price}</title>
      </Head>
      <h1>{price}</h1>
    </>
  )
}
