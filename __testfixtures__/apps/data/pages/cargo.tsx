import type { IncomingMessage } from 'http'
import type { GetServerSidePropsContext } from 'next'
import { parse } from 'querystring'
import { useState } from 'react'

const manifestOf = (req: IncomingMessage) => String(req.headers['x-manifest'])

export function getServerSideProps({ req }: GetServerSidePropsContext) {
  return { props: { cargo: parse(manifestOf(req)) } }
}

export default function Cargo({ cargo }: { cargo: { tea?: string } }) {
  const [tea] = useState(cargo.tea)
  return <h1>{tea}</h1>
}
