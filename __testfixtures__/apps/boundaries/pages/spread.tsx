import { Component } from 'react'

export default class Spread extends Component<{ label: string }> {
  render() {
    return <p>Props: {Object.keys(this.props).join() || 'none'}</p>
  }
}
