import { Router, withRouter } from 'next/router'
import { Component } from 'react'

class Leave extends Component<{ router: Router }> {
  render() {
    return <button onClick={() => void this.props.router.push('/')}>Leave</button>
  }
}

export default withRouter(Leave)
