import { query, retry } from '../../lib'

export const dynamic = 'force-dynamic'

export default async function Shown() {
  const text = await retry(() => query('{ books }'))

  return <h1>{text}</h1>
}
