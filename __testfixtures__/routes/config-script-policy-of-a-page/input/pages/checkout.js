import { Policy } from '../components/policy'

export default function Page() {
  return <Policy rules="script-src 'self'" />
}
