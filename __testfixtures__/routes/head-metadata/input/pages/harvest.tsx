import Head from 'next/head'

export async function getStaticProps() {
  return { props: { year: 2020, summary: 'A good year', crates: 12 } }
}

export default function Harvest({ year, summary, crates }: { year: number; summary: string; crates: number }) {
  const title = `Harvest of ${year}`
  return (
    <section>
      <Head>
        <title>Never shown</title>
        <title>{title}</title>
        <meta name="description" content={summary} />
      </Head>
      <p>{crates} crates</p>
    </section>
  )
}
