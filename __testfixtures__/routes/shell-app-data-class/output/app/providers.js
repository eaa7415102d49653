'use client'

import { useReportWebVitals } from 'next/web-vitals'
import { Component as NextComponent } from 'react'
import { PagePropsContext } from '../lib/app-router/page-props'

function reportWebVitals(metric) {
  console.log(metric.name)
}

class InnerProviders extends NextComponent {
  static contextType = PagePropsContext

  componentDidMount() {
    console.log(this.props.agent)
  }

  render() {
    const { children, agent } = this.props
    const pageProps = this.context
    return (
      <div data-agent={agent} title={pageProps.hint}>
        {children}
      </div>
    )
  }
}

// Wraps every page, in the place of pages/_app.
export default function Providers(props) {
  useReportWebVitals(reportWebVitals)
  return <InnerProviders {...props} />
}
