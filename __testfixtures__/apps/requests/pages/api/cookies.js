export default function handler(req, res) {
  res.send(`<h1>${req.cookies.sid}</h1>`)
}
