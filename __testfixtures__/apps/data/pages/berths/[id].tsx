import type { GetServerSideProps, InferGetServerSidePropsType } from 'next'
import { useState } from 'react'

export const getServerSideProps = (async (context) => {
  const { id, side = 'port' } = context.query
  try {
    if (id === 'old') return { redirect: { destination: '/berths/new', permanent: false } }
    if (id === 'sunk') throw new Error('No such berth')
    return { props: { label: `${id} ${side}` } }
  } catch {
    return { notFound: true }
  }
}) satisfies GetServerSideProps

export default function Berth({ label }: InferGetServerSidePropsType<typeof getServerSideProps>) {
  const [isTaken, setTaken] = useState(false)
  return <h1 onClick={() => setTaken(true)}>{isTaken ? 'taken' : label.toUpperCase()}</h1>
}
