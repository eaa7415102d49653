import { MDXProvider } from '@mdx-js/react'
import { Frame } from '../components/frame'

const components = { h1: (props) => <h1 className="title" {...props} /> }

export default function App({ Component, pageProps }) {
  const getLayout = Component.getLayout ?? ((page) => <Frame>{page}</Frame>)
  return <MDXProvider components={components}>{getLayout(<Component {...pageProps} />)}</MDXProvider>
}
