const VERSION_HEADER = 'X-Version'

export default function handler(req, res) {
  res.setHeader(VERSION_HEADER, '2')
  res.json({})
}
