export const publicRuntimeConfig = {
  // The shop's own server.
  shopUrl: process.env.NODE_ENV === 'development' ? '/dev' : '/shop',
}
