import { appRouter } from '../server/root'

export async function getServerSideProps({ req, res, query }) {
  return { props: { text: await appRouter.createCaller({ req, res }).shop[query.name]() } }
}

export default function Any({ text }) {
  return <h1>{text}</h1>
}
