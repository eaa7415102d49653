import type { NextApiRequest, NextApiResponse } from 'next'

export default function handler(req: NextApiRequest, res: NextApiResponse) {
  res.status(/^\d{4}$/.test(String(req.query.code)) ? 200 : 400).json({})
}
