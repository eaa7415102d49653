import { userName } from '../../lib/session'

export default async function Profile() {
  return <h1>{await userName()}</h1>
}
