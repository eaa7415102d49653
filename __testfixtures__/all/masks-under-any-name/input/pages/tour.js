import Anchor from 'next/link'

export default function Tour() {
  return (
    <Anchor href="/tour?step=2" as="/tour/two">
      Next
    </Anchor>
  )
}
