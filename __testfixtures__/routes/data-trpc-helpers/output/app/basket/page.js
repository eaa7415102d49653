import { createServerSideHelpers } from '@trpc/react-query/server'
import { appRouter } from '../../server/root'
import { loadServerSideProps } from '../../lib/app-router/server-side-props'

async function getServerSideProps({ req, res }) {
  const helpers = createServerSideHelpers({ router: appRouter, ctx: { req, res } })
  return { props: { text: await helpers.shop.basket.fetch('all') } }
}

export default async function Basket(props) {
  const { text } = await loadServerSideProps(getServerSideProps, '/basket', props)

  return <h1>{text}</h1>
}
