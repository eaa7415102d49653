'use client'

import Content from './content.md'

export default function Page() {
  return <Content />
}
