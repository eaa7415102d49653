import { Silent } from '../components/gates'

export default function Page() {
  return <Silent>hidden-silent</Silent>
}
