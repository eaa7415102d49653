import { api } from '../lib/api'

async function loadProps() {
  return api.get('/tides')
}

export default async function Tides() {
  await loadProps()

  return <h1>Tides</h1>
}
