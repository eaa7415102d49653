export async function getStaticProps() {
  const response = await fetch('https://api.example/menu', { next: { revalidate: 5 } })
  return { props: { text: await response.text() } }
}

export default function Shown({ text }) {
  return <h1>{text}</h1>
}
