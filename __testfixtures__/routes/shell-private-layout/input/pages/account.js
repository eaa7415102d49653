import { getLayout } from '../components/tabs'

export default function Account() {
  return <h1>Account</h1>
}

Account.getLayout = getLayout
