import Head from 'next/head'

export async function getServerSideProps({ req }) {
  return { props: { name: req.cookies.name ?? 'You' } }
}

export default function Me({ name }) {
  return (
    <main>
      <Head>
        <title>{name}</title>
      </Head>
    </main>
  )
}
