export default function Home({ unit }) {
  return <p>2 {unit}</p>
}
