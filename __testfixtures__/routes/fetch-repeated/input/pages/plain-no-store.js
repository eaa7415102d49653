export async function getServerSideProps() {
  const response = await fetch('https://api.example/now', { cache: 'no-store' })
  return { props: { text: await response.text() } }
}

export default function Shown({ text }) {
  return <h1>{text}</h1>
}
