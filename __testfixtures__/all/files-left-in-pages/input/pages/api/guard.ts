import type { NextApiRequest, NextApiResponse } from 'next'

const guard = (_req: NextApiRequest, _res: NextApiResponse, next: () => void) => next()

export default guard
