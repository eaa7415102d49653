import { noteRun } from '../../lib/runs'

export default function leave(req, res) {
  noteRun(res, req.query.from)
  res.redirect('/login')
}
