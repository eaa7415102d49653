'use client'

import { Component } from 'react'
import { withRouter } from '../../../lib/navigation/compat-router'

class Port extends Component {
  render() {
    return <h1>{this.props.router.query.id}</h1>
  }
}

export default withRouter(Port)
