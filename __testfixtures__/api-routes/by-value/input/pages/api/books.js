import { db } from '../../lib/db'

export default function handler(req, res) {
  res.json(db.books)
}
