import type { InferGetServerSidePropsType } from 'next'
import { useState } from 'react'
import { plural, readStock } from '../lib'

// How many seeds a page lists.
export const PAGE_SIZE = 3

const AUDIT_TOKEN = 'audit-token-71c'

export async function getServerSideProps() {
  const seeds = await readStock()
  return { props: { seeds: seeds.slice(0, PAGE_SIZE), audit: AUDIT_TOKEN.length } }
}

/** Lists the seeds, and sells them. */
export default function Stock({ seeds }: InferGetServerSidePropsType<typeof getServerSideProps>) {
  const [sold, setSold] = useState(0)
  return (
    <>
      <p>
        Up to {PAGE_SIZE}: {seeds.map(({ name, packets }) => `${name}, ${plural(packets - sold, 'packet')}`)}
      </p>
      <button onClick={() => setSold(sold + 1)}>Sell</button>
    </>
  )
}
