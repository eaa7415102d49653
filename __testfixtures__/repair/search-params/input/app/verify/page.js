import { Verify } from './verify'

export default function VerifyPage() {
  return (
    <main>
      <Verify />
    </main>
  )
}
