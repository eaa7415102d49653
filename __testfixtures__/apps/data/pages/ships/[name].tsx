import type { GetStaticPaths, GetStaticProps } from 'next'
import Head from 'next/head'
import { listShips, type Ship } from '../../lib/ships'

interface Props {
  ship: Ship
}

export const getStaticPaths: GetStaticPaths = async () => ({
  paths: [{ params: { name: 'sea owl' } }, '/ships/%C3%A9toile'],
  fallback: 'blocking',
})

export const getStaticProps: GetStaticProps<Props, { name: string }> = async ({ params }) => {
  if (params!.name === 'owl') return { redirect: { destination: '/ships/sea%20owl', permanent: true } }

  const ship = (await listShips()).find(({ name }) => name === params!.name)
  return ship ? { props: { ship } } : { notFound: true }
}

export default function ShipPage({ ship }: Props) {
  return (
    <>
      <Head>
        <title>{`Ship ${ship.name}`}</title>
      </Head>
      <h1>{`${ship.name}, ${ship.tons} tons`}</h1>
    </>
  )
}
