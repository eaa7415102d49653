import { http } from '../../lib/http'

export const dynamic = 'force-dynamic'

export default async function Page() {
  const text = (await http.get('https://api.example.com/a')).statusText

  return <p>{text}</p>
}
