import { WhenReady } from '@/probes/page'

export default function Page() {
  return <WhenReady />
}
