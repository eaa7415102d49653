import { Slot } from '../components/gates'

export default function Page() {
  return <Slot inside={<p>hidden-slot</p>} />
}
