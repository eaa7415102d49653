export function getServerSideProps() {
  return { props: {} }
}

export default function Close() {
  return <h1>Close</h1>
}
