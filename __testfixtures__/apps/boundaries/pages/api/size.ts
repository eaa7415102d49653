import type { NextApiRequest, NextApiResponse } from 'next'
import { PAGE_SIZE } from '../stock'

export default function handler(_request: NextApiRequest, response: NextApiResponse) {
  response.json({ size: PAGE_SIZE })
}
