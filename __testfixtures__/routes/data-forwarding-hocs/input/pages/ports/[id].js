import { withRouter } from 'next/router'
import { Component } from 'react'

class Port extends Component {
  render() {
    return <h1>{this.props.router.query.id}</h1>
  }
}

export default withRouter(Port)
