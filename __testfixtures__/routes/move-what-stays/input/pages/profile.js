import { useRouter } from 'next/router'

export default function Profile() {
  return <p>{useRouter().query.name}</p>
}
