import { requestCookies } from '../../lib/app-router/parse-cookies'
import Edit from './edit'

export default async function Page() {
  const name = (await requestCookies()).name
  return <Edit saved={name ?? 'old'} />
}
