export function visitorOf({ req, res }) {
  if (req.cookies.visitor) res.setHeader('Cache-Control', 'no-store')
  return req.cookies.visitor ?? null
}
