import { COLOUR } from '../../lib/theme'

export default function handler(req, res) {
  res.json({ colour: COLOUR })
}
