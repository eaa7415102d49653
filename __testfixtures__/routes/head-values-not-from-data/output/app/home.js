'use client'

import { connect } from 'react-redux'

function Home({ shopName, count }) {
  return (
    <main>
      <title>{shopName}</title>
      {count}
    </main>
  )
}

export default connect((state) => ({ shopName: state.shopName }))(Home)
