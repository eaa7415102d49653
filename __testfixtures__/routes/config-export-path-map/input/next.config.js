module.exports = {
  output: 'export',
  exportPathMap() {
    return { '/': { page: '/' } }
  },
}
