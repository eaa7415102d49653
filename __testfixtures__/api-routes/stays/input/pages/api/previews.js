export default async function handler(req, res) {
  res.setPreviewData({})
  res.end()
}
