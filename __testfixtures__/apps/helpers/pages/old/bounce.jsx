import { Probe, PushOnMount } from '@/probes/page'

export default function Page() {
  return (
    <>
      <PushOnMount to="/old/static" />
      <Probe side="/old" name="bounce" />
    </>
  )
}
