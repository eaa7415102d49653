const PREACT = { react: 'preact/compat', 'react-dom': 'preact/compat' }

module.exports = {
  webpack(config) {
    Object.assign(config.resolve.alias, PREACT)
    return config
  },
}
