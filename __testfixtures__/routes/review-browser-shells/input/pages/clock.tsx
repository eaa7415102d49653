import { Component } from 'react'

export default class Clock extends Component<{}, { ticks: number }> {
  state = { ticks: 0 }

  render() {
    return <p>{this.state.ticks}</p>
  }
}
