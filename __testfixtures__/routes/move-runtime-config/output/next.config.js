module.exports = {
  serverRuntimeConfig: { secret: process.env.SECRET },
}
