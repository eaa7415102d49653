import { twice } from '../lib/twice'

export async function getServerSideProps() {
  return { props: { text: await twice('/job') } }
}

export default function Page({ text }) {
  return <p>{text}</p>
}
