export default async function plain(req, res) {
  await fetch('https://api.example/rates')
  res.json(await (await fetch('https://api.example/rates')).json())
}
