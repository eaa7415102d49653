import { Probe, PushOnMount } from '@/probes/page'

export default function Page() {
  return (
    <>
      <PushOnMount to="/new/defaults?page=1" shallow />
      <Probe side="/new" name="defaults" />
    </>
  )
}
