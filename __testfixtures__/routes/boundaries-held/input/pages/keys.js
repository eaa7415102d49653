import { useState } from 'react'

const TITLE = 'Keys',
  SIGNING_KEY = 'abc'

export const getStaticProps = async () => ({ props: { size: (TITLE + SIGNING_KEY).length } })

export default ({ size }) => <p>{useState(TITLE + size)[0]}</p>
