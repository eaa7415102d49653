import { db as data } from '../../lib/db'

export default function handler(req, res) {
  data.books.push(req.body)
  res.write('ok')
  res.end()
}
