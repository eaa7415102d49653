import type { NextApiRequest, NextApiResponse } from 'next'

export interface Plant {
  id: string
  name: string
}

export const PLANTS: Plant[] = [{ id: '1', name: 'Fern' }]

export default function handler(req: NextApiRequest, res: NextApiResponse<Plant | { error: string }>) {
  if (req.method !== 'GET') return
  const plant = PLANTS.find((item) => item.id === req.query.id)
  if (!plant) return res.status(404).json({ error: 'No such plant' })
  res.setHeader('Cache-Control', 'max-age=60')
  res.json(plant)
}
