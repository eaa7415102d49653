import { Readable } from 'node:stream'

export default function handler(req, res) {
  res.send(Readable.from(['a', 'b']))
}
