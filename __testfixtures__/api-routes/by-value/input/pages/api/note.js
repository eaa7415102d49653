import { NOTE } from '../../lib/note'

export default function handler(req, res) {
  res.json({ note: NOTE })
}
