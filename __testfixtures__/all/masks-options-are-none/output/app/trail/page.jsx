export default function Trail() {
  const router = []
  router.push('/about', '/trail')
  return <p>{router.join(' > ')}</p>
}
