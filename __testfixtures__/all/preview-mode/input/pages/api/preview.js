export default function handler(request, reply) {
  reply.setPreviewData({})
  reply.redirect('/draft')
}
