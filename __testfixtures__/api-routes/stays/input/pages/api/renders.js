import { renderToString } from 'react-dom/server'

export default async function handler(req, res) {
  res.send(renderToString('a'))
}
