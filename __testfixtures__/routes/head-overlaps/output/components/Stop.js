import Head from '../lib/app-router/head'

export const Stop = ({ name }) => (
  <li>
    <Head>
      <title>{name}</title>
    </Head>
    {name}
  </li>
)
