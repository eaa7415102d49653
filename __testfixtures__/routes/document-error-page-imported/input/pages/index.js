import NotFound from './404'
import Failure from './_error'

export default function Home({ status }) {
  if (status === 404) return <NotFound />
  return status === 200 ? <h1>Home</h1> : <Failure statusCode={status} />
}

export const getStaticProps = () => ({ props: { status: Number(process.env.STATUS) } })
