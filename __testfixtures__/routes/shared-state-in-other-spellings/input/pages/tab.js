import { Component } from 'react'
import { Tab } from '../state'

export default class Total extends Component {
  static contextType = Tab
  render() {
    return <h1>{this.context.total}</h1>
  }
}
