import type { NextApiRequest, NextApiResponse } from 'next'
import { whoIs } from '../../lib/backend'

export default async function handler(req: NextApiRequest, res: NextApiResponse) {
  if (req.method !== 'GET') return res.status(405).end()
  const response = await whoIs(req.headers.cookie)
  res.json({ name: await response.text() })
}
