import { api } from '../lib/api'

const phases = api.get('/moon')

export function getStaticProps() {
  return { props: phases }
}

export default function Moon() {
  return <h1>Moon</h1>
}
