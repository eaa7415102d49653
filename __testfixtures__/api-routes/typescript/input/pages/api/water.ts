import type { NextApiRequest, NextApiResponse } from 'next'

interface WaterRequest extends NextApiRequest {
  body: { ids: string[] }
}

export default async function handler(req: WaterRequest, res: NextApiResponse) {
  // Only the gardener may water.
  if (req.headers.authorization !== 'gardener') return res.status(401).end()
  if (req.method === 'POST') {
    res.json({ watered: req.body.ids.map((id) => id.trim()), by: req.cookies.name })
  } else {
    res.status(405).end()
  }
}
