import { open } from '../../lib/files'

export default function handler(req, res) {
  res.send(open('report.pdf'))
}
