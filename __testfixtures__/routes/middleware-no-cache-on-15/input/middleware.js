export { guard as middleware } from './lib/guard'

export const config = { matcher: [{ source: '/members/:path*' }] }
