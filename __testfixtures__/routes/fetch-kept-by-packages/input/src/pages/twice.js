import fetch from 'isomorphic-unfetch'

export async function getServerSideProps() {
  await fetch('https://api.example/job')
  return { props: { text: await (await fetch('https://api.example/job')).text() } }
}

export default function Shown({ text }) {
  return <h1>{text}</h1>
}
