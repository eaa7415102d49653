import { fareFor } from '../lib/fares'

export const getServerSideProps = async (context) => ({ props: { fare: fareFor(context) } })

export default function Fares({ fare }) {
  return <h1>{fare}</h1>
}
