import { inAccount } from '../components/frames'

export default function Profile() {
  return <h1>Profile</h1>
}

Profile.getLayout = inAccount
