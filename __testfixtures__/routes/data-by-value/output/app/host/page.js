import { requestOf } from '../../lib/request'
import { loadServerSideProps } from '../../lib/app-router/server-side-props'

function getServerSideProps(context) {
  return { props: { text: requestOf(context).headers.host } }
}

export default async function Page(props) {
  const { text } = await loadServerSideProps(getServerSideProps, '/host', props)

  return <p>{text}</p>
}
