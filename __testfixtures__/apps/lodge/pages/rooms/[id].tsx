import type { GetServerSidePropsContext } from 'next'
import { useContext, useState } from 'react'
import { Member } from '../../lib/member'

export const getServerSideProps = ({ params }: GetServerSidePropsContext) =>
  params?.id === '0' ? { notFound: true } : { props: { id: String(params?.id) } }

export default function Room({ id }: { id: string }) {
  const [guest] = useState(useContext(Member))
  return <h1>{`Room ${id} for ${guest}`}</h1>
}
