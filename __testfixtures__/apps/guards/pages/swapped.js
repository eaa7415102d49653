import { Swapped } from '../components/gates'

export default function Page() {
  return <Swapped>hidden-swapped</Swapped>
}
