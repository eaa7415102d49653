import { Component } from 'react'

export default class Page extends Component {
  render() {
    return <input ref="field" onClick={() => this.refs.field.select()} />
  }
}
