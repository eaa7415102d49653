import App from 'next/app'

export function reportWebVitals(metric) {
  console.log(metric.name)
}

export default class Kiosk extends App {
  static async getInitialProps({ Component, ctx }) {
    let pageProps = {}
    if (Component.getInitialProps) pageProps = await Component.getInitialProps(ctx)
    return { pageProps, agent: ctx.req ? ctx.req.headers['user-agent'] : '' }
  }

  componentDidMount() {
    console.log(this.props.agent)
  }

  render() {
    const { Component, pageProps, agent } = this.props
    return (
      <div data-agent={agent} title={pageProps.hint}>
        <Component {...pageProps} />
      </div>
    )
  }
}
