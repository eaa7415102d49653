import { Gate } from '../components/gates'

export default function Page() {
  return <Gate>hidden-gate</Gate>
}
