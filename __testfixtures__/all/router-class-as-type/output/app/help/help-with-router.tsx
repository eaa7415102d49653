'use client'

import type { ParsedUrlQuery } from 'querystring'
import { useSearchParams } from 'next/navigation'
import { Component } from 'react'
import { useSearchQuery } from '../../lib/navigation/search-query'

class Help extends Component<{ router: { query: ParsedUrlQuery } }> {
  render() {
    return <h1>{this.props.router.query.topic}</h1>
  }
}

export default function HelpWithRouter() {
  const query = useSearchQuery(useSearchParams())
  return <Help router={{ query }} />
}
