'use client'

import Frame from '../components/frame'

export default function Broken() {
  return <h1>Broken</h1>
}

Broken.getLayout = (page) => <Frame>{page}</Frame>
