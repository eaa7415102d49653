import { withRouter, type NextRouter } from 'next/router'
import { Component } from 'react'

class Help extends Component<{ router: NextRouter }> {
  render() {
    return <h1>{this.props.router.query.topic}</h1>
  }
}

export const getServerSideProps = () => ({ props: {} })

export default withRouter(Help)
