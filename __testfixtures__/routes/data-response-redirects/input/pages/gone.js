export function getServerSideProps({ res }) {
  res.statusCode = 410
  return { props: {} }
}

export default function Gone() {
  return <h1>Gone</h1>
}
