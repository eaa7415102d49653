import type { NextPageContext } from 'next'
import { Component } from 'react'
import { Entry } from '../lib/entry'

export default class Log extends Component<{ entry: Entry; where: string }> {
  static async getInitialProps({ query, pathname, asPath }: NextPageContext) {
    return { entry: new Entry(String(query.day)), where: `${pathname} ${asPath}` }
  }

  render() {
    return <h1>{`Day ${this.props.entry.day} at ${this.props.where}`}</h1>
  }
}
