import { Probe } from '@/probes/page'

export default function Page() {
  return <Probe side="/old" name="static" />
}
