import type { GetServerSidePropsContext } from 'next'
import { price } from '../lib/prices'

export async function getServerSideProps(context: GetServerSidePropsContext) {
  return { props: { fare: price(1200, context) } }
}

export default function Fares({ fare }: { fare: string }) {
  return <h1>{fare}</h1>
}
