import { useRouter } from 'next/compat/router'

export default function Compat() {
  return <p>{useRouter().query.port}</p>
}
