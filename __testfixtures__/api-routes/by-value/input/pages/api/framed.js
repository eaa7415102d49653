import { FRAME_HEADER } from '../../lib/names'

export default function handler(req, res) {
  res.setHeader(FRAME_HEADER, 'SAMEORIGIN')
  res.json({})
}
