'use client'

import { withTitle } from '../../lib/wrappers'

function Titled() {
  return <h1>Titled</h1>
}

export default withTitle(Titled, { title: 'Log' })
