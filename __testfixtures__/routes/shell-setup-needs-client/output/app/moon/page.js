import { api } from '../../lib/api'

const phases = api.get('/moon')

async function loadProps() {
  return phases
}

export default async function Moon() {
  await loadProps()

  return <h1>Moon</h1>
}
