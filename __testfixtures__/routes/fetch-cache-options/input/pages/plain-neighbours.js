export async function getServerSideProps({ query }) {
  const [previous, next] = query.around
  return { props: { text: JSON.stringify({ previous, next }) } }
}

export default function Shown({ text }) {
  return <h1>{text}</h1>
}
