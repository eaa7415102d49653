import Head from '../lib/app-router/head'

export const Facts = ({ data }) => (
  <Head>
    <script type="application/ld+json" dangerouslySetInnerHTML={{ __html: JSON.stringify(data) }} />
  </Head>
)
