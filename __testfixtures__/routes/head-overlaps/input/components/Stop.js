import Head from 'next/head'

export const Stop = ({ name }) => (
  <li>
    <Head>
      <title>{name}</title>
    </Head>
    {name}
  </li>
)
