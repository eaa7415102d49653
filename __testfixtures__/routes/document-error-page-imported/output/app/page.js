import NotFound from './not-found'
import Failure from './error-message'

export default function Home() {
  const status = Number(process.env.STATUS)

  if (status === 404) return <NotFound />
  return status === 200 ? <h1>Home</h1> : <Failure statusCode={status} />
}
