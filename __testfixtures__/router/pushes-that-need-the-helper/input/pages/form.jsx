import { useRouter } from 'next/router'
import { Form } from 'forms'

// A form library waits for what onSubmit returns.
export default function Page() {
  const router = useRouter()
  return <Form onSubmit={() => router.push('/done')} />
}
