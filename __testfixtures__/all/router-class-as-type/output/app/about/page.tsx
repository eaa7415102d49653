'use client'

import { useAsPath } from '../../lib/navigation/query'

function About() {
  const asPath = useAsPath()
  return <h1>{asPath}</h1>
}

export default About
