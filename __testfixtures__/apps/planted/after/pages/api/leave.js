export default function leave(request, response) {
  response.setHeader('Set-Cookie', 'password=; Path=/; Max-Age=0').end()
}
