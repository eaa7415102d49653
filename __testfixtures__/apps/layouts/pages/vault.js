import Head from 'next/head'

export const getServerSideProps = () => ({ props: { bars: 3 } })

export default function Vault({ bars }) {
  return (
    <>
      <Head>
        <title>Behind the painting</title>
      </Head>
      <h1>Gold: {bars}</h1>
    </>
  )
}

Vault.auth = true
