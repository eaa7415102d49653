import { Wrapped } from '../components/gates'

export default function Page() {
  return <Wrapped>hidden-wrapped</Wrapped>
}
