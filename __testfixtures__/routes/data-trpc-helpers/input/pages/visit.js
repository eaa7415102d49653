import { createServerSideHelpers } from '@trpc/react-query/server'
import { appRouter } from '../server/root'

export async function getServerSideProps({ req, res }) {
  const helpers = createServerSideHelpers({ router: appRouter, ctx: { req, res } })
  return { props: { text: await helpers.shop.visit.fetch() } }
}

export default function Visit({ text }) {
  return <h1>{text}</h1>
}
