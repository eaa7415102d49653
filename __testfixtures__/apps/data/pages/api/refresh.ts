import type { NextApiRequest, NextApiResponse } from 'next'

export default async function refresh(_req: NextApiRequest, res: NextApiResponse) {
  await res.revalidate('/port/notices')
  res.end('ok')
}
