import { hit } from '../../lib/hits'

export default async function handler(req, res) {
  res.json({ hits: hit() })
}
