export const withEntry = (load) => async (context) => {
  if (context.query.room === '0') return { notFound: true }
  if (!context.req.cookies.badge) return { redirect: { destination: '/', permanent: false } }
  return load(context)
}
