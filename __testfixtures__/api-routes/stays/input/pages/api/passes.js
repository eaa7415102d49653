import { readSession } from 'sessions'

export default async function handler(req, res) {
  res.json(await readSession(req))
}
