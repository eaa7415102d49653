import type { GetServerSideProps } from 'next'
import { locale } from '../lib/locale'

const timed = (load: GetServerSideProps): GetServerSideProps => async (context) => load(context)

export const getServerSideProps = timed(async () => {
  return { props: { greeting: `Hei (${locale})` } }
})

export default function Stays({ greeting }: { greeting: string }) {
  return <h1>{greeting}</h1>
}
