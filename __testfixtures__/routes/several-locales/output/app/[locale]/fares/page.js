import { fareFor } from '../../../lib/fares'
import { loadServerSideProps } from '../../../lib/app-router/server-side-props'

const getServerSideProps = async (context) => ({
  props: { fare: fareFor(context) },
})

export default async function Fares(props) {
  const { fare } = await loadServerSideProps(
    getServerSideProps,
    '/fares',
    props,
  )

  return <h1>{fare}</h1>
}
