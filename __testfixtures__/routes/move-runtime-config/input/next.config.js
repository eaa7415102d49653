module.exports = {
  serverRuntimeConfig: { secret: process.env.SECRET },
  publicRuntimeConfig: {
    // The shop's own server.
    shopUrl: process.env.NODE_ENV === 'development' ? '/dev' : '/shop',
  },
}
