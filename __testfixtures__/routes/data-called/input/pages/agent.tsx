export { getServerSideProps } from '../loaders'

export default function Agent({ agent }: { agent: string }) {
  return <p>{agent}</p>
}
