export default async function rates(req, res) {
  const response = await fetch('https://api.example/rates', { cache: 'force-cache' })
  res.json(await response.json())
}
