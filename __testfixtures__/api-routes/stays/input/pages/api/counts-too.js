import { hit } from '../../lib/hits'

export default async function handler(req, res) {
  res.write(String(hit()))
  res.end()
}
