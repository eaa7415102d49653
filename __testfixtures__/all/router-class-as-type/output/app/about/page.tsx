'use client'

import type { CompatRouter } from '../../lib/navigation/compat-router'
import { withRouter } from '../../lib/navigation/compat-router'

function About({ router }: { router: CompatRouter }) {
  return <h1>{router.asPath}</h1>
}

export default withRouter(About)
