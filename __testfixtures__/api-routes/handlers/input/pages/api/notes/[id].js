import { NOTES } from '../../../lib/notes'

export const config = { api: { bodyParser: { sizeLimit: '1kb' } }, maxDuration: 20 }

export default async function handler(req, res) {
  const {
    query: { id },
    method,
  } = req

  switch (method) {
    case 'GET':
      // A missing note gives an empty body.
      res.status(200).json(NOTES.find((note) => note.id === id))
      break
    case 'PUT':
    case 'PATCH': {
      if (!req.body.text) {
        res.status(422).send('A note needs text')
        return
      }
      res.send({ id, text: req.body.text })
      break
    }
    case 'DELETE':
      return res.status(204).json({ id })
    default:
      res.setHeader('Allow', ['GET', 'PUT', 'PATCH', 'DELETE'])
      res.status(405).end(`No ${method} here`)
  }
}
