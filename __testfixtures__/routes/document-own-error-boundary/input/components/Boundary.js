import React from 'react'
export default class Boundary extends React.Component {
  state = { failed: false }
  static getDerivedStateFromError() { return { failed: true } }
  render() { return this.state.failed ? <h1>Oops</h1> : this.props.children }
}
