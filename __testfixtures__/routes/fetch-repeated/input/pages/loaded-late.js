export async function getServerSideProps() {
  const { poll } = await import('../lib/api')
  return { props: { text: await poll('/job') } }
}

export default function Shown({ text }) {
  return <h1>{text}</h1>
}
