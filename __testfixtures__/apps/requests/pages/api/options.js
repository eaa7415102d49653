import { count, countByRequest } from '../../lib/counter'

export default async function handler(req, res) {
  const answers = [
    await count(req.query.name, { next: { revalidate: 3600 } }),
    await count(req.query.name, { cache: 'force-cache' }),
    await countByRequest(req.query.name, { cache: 'force-cache' }),
  ]
  res.send(`<h1>${answers.join()}</h1>`)
}
