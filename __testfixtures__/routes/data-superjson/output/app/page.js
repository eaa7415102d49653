import { load } from '../lib/load'
import { propsFrom } from '../lib/app-router/data-result'

const getServerSideProps = (context) => load(context)

export default async function Home() {
  const { when } = await propsFrom(getServerSideProps)

  return <p>{when.toISOString()}</p>
}
