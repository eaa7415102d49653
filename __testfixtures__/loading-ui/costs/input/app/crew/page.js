import { db } from '../../lib/db'

export default async function Crew() {
  return <h1>{await db.sailor.count()}</h1>
}
