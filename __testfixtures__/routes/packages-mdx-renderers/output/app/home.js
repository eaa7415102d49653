'use client'

import { getMDXComponent } from 'mdx-bundler/client'
import { mdxGlobals } from '../lib/app-router/mdx-globals'

export default function Home({ code }) {
  const Content = getMDXComponent(code, mdxGlobals)
  return <Content />
}
