module.exports = {
  rewrites: () => [
    { source: '/nice/:id', destination: '/item?id=:id' },
    { source: '/sale', destination: '/list?sale=1' },
    { source: '/logout', destination: '/api/logout?to=/' },
  ],
}
