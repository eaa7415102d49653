import { Form } from 'forms'
import { useRouter } from '../lib/navigation/router'

// A form library waits for what onSubmit returns.
export default function Page() {
  const router = useRouter()
  return <Form onSubmit={() => router.push('/done')} />
}
