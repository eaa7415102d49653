import { Probe, PushOnMount } from '@/probes/page'

export default function Page() {
  return (
    <>
      <PushOnMount to="/old/defaults?page=1" shallow />
      <Probe side="/old" name="defaults" />
    </>
  )
}
