'use client'

import { MDXRemote } from 'next-mdx-remote'

export default function Note({ source }) {
  return <MDXRemote {...source} />
}
