export default function logout(req, res) {
  res.redirect('/')
}
