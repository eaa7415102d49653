export const config = { runtime: 'edge' }

export default function edge() {
  return fetch('https://api.example/rates', { cache: 'force-cache' })
}
