import type { GetServerSideProps } from 'next'

const timed = (load: GetServerSideProps): GetServerSideProps => async (context) => load(context)

export const getServerSideProps = timed(async (ctx) => {
  const { locale: language } = ctx
  return { props: { greeting: `Hei (${language as string})` } }
})

export default function Stays({ greeting }: { greeting: string }) {
  return <h1>{greeting}</h1>
}
