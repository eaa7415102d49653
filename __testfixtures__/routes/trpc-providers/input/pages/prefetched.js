export const getStaticProps = () => ({ props: { trpcState: { queries: [] } } })

export default function Prefetched() {
  return <p>Prefetched</p>
}
