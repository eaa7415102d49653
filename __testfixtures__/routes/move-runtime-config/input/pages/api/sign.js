import getConfig from 'next/config'

export default (req, res) => res.json(getConfig().serverRuntimeConfig.secret.length)
