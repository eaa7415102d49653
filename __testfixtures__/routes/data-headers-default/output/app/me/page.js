import { visitorOf } from '../../caching'
import { loadServerSideProps } from '../../lib/app-router/server-side-props'

const getServerSideProps = (context) => ({
  props: { visitor: visitorOf(context) },
})

export default async function Me(props) {
  const { visitor } = await loadServerSideProps(
    getServerSideProps,
    '/me',
    props,
  )

  return <h1>{visitor}</h1>
}
