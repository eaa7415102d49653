import { queryParam } from '../lib/query'

export default function Invite() {
  const code = process.browser ? queryParam('code') : ''
  return <input defaultValue={code} />
}
