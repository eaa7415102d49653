'use client'

import { Component } from 'react'
import type { CompatRouter } from '../../lib/navigation/compat-router'
import { withRouter } from '../../lib/navigation/compat-router'

class Leave extends Component<{ router: CompatRouter }> {
  render() {
    return <button onClick={() => void this.props.router.push('/')}>Leave</button>
  }
}

export default withRouter(Leave)
