'use client'

import { Component } from 'react'
import { useRouteQuery } from '../../../lib/navigation/query'

class Port extends Component {
  render() {
    return <h1>{this.props.router.query.id}</h1>
  }
}

export default function PortWithRouter() {
  const query = useRouteQuery()
  return <Port router={{ query }} />
}
