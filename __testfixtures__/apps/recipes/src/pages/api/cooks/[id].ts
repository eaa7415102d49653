import type { NextApiRequest, NextApiResponse } from 'next'
import type { Cook } from '@/types'

const COOKS: Record<string, Cook> = {
  1: { name: 'Soup Club', town: 'Leeds' },
  2: { name: 'Corner Bakery', town: 'Genoa' },
}

export default function handler(req: NextApiRequest, res: NextApiResponse) {
  const cook = COOKS[req.query.id as string]
  res.status(cook ? 200 : 404).json(cook ?? null)
}
