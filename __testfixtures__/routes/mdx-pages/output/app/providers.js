'use client'

import { MDXProvider } from '@mdx-js/react'

const components = { h1: (props) => <h1 className="title" {...props} /> }

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  return <MDXProvider components={components}>{children}</MDXProvider>
}
