import { createCaller } from '../server/root'

export async function getServerSideProps({ req }) {
  return { props: { text: await createCaller({ req }).shop.host() } }
}

export default function Host({ text }) {
  return <h1>{text}</h1>
}
