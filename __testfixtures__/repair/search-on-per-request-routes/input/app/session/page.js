import { auth } from '../../lib/auth'
import Term from './term'

export default async function Account() {
  return (await auth()) && <Term />
}
