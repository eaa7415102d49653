import { Probe, PushOnMount } from '@/probes/page'

export default function Page() {
  return (
    <>
      <PushOnMount to="/new/static" />
      <Probe side="/new" name="bounce" />
    </>
  )
}
