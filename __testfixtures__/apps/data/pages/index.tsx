import type { GetStaticProps, InferGetStaticPropsType } from 'next'
import Link from 'next/link'
import { listShips, SECOND } from '../lib/ships'

const HOUR = 3600 * SECOND

// The fleet seldom changes.
export const getStaticProps = (async () => {
  const ships = await listShips()
  return { props: { ships, total: ships.length }, revalidate: HOUR }
}) satisfies GetStaticProps

export default function Fleet({ ships, total }: InferGetStaticPropsType<typeof getStaticProps>) {
  return (
    <>
      <h1>{`${total} ships: ${ships.map((ship) => ship.name).join()}`}</h1>
      <Link href="/log?day=2">Log</Link>
    </>
  )
}
