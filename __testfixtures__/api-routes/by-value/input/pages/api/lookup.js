export default function handler({ query }, reply) {
  reply.json({ from: query.from })
}
