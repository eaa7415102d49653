import { Component } from 'react'

export class Boundary extends Component {
  state = { hasFailed: false }

  static getDerivedStateFromError() {
    return { hasFailed: true }
  }

  render() {
    return this.state.hasFailed ? <h1>Caught by the app</h1> : this.props.children
  }
}
