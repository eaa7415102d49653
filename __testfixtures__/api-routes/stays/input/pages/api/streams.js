export default async function handler(req, res) {
  res.write('a')
  res.end()
}
