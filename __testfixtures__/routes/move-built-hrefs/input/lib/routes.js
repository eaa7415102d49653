export const routes = {
  port: (id) => ({ pathname: '/ports/[id]', query: { id } }),
}
