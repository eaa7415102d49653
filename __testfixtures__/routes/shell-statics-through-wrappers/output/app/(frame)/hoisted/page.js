'use client'

import { withHoisted } from '../../../lib/wrappers'

function Hoisted() {
  return <h1>Hoisted</h1>
}

export default withHoisted(Hoisted)
