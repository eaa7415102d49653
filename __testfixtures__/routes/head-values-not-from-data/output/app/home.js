'use client'

import { connect } from 'react-redux'
import Head from '../lib/app-router/head'

function Home({ shopName, count }) {
  return (
    <main>
      <Head>
        <title>{shopName}</title>
      </Head>
      {count}
    </main>
  )
}

export default connect((state) => ({ shopName: state.shopName }))(Home)
