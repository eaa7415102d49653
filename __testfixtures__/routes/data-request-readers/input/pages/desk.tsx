import type { GetServerSidePropsContext, InferGetServerSidePropsType } from 'next'
import { readBadge } from '../badge'

export async function getServerSideProps({ req }: GetServerSidePropsContext) {
  return { props: { badge: readBadge(req) } }
}

export default function Desk({ badge }: InferGetServerSidePropsType<typeof getServerSideProps>) {
  return <p>{badge}</p>
}
