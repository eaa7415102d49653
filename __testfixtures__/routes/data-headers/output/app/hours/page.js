import { keepForAnHour } from '../../caching'
import { loadServerSideProps } from '../../lib/app-router/server-side-props'

function getServerSideProps(context) {
  keepForAnHour(context.res)
  return { props: {} }
}

export default async function Hours(props) {
  await loadServerSideProps(getServerSideProps, '/hours', props)

  return <h1>Hours</h1>
}
