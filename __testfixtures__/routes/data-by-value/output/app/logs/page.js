import { loadServerSideProps } from '../../lib/app-router/server-side-props'

function getServerSideProps({ req }) {
  const verb = req.method
  console.log(verb)
  return { props: { text: 'a' } }
}

export default async function Page(props) {
  const { text } = await loadServerSideProps(getServerSideProps, '/logs', props)

  return <p>{text}</p>
}
