import { Component } from 'react'

export default class Failure extends Component {
  static getInitialProps({ res }) {
    return { statusCode: res?.statusCode }
  }

  constructor(props) {
    super(props)
    this.reload = this.reload.bind(this)
  }

  reload() {
    window.location.reload()
  }

  render() {
    const given = this.props
    return <button onClick={this.reload}>Error {given.statusCode}: try again</button>
  }
}
