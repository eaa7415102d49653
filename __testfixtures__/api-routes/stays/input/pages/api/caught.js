export default async function handler(req, res) {
  try {
    res.json({})
    await fetch('/log')
  } catch {
    console.error('not logged')
  }
}
