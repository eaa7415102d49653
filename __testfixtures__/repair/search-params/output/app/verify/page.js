import { Verify } from './verify'

export const dynamic = 'force-dynamic'

export default function VerifyPage() {
  return (
    <main>
      <Verify />
    </main>
  )
}
