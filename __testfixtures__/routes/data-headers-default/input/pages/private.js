export function getServerSideProps({ res }) {
  res.setHeader('X-Robots-Tag', 'noindex')
  return { props: {} }
}

export default function Private() {
  return <h1>Private</h1>
}
