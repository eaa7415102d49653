import { Component } from 'react'

export default class Boundary extends Component {
  state = { failed: false }

  static getDerivedStateFromError() {
    return { failed: true }
  }

  render() {
    if (this.state.failed) return <p>Sorry</p>
    return this.props.children
  }
}
