const labels = async () => ({ title: 'Spread' })

export const getStaticProps = async () => ({ props: { ...(await labels()) } })

export default function Spread() {
  return <p>Spread</p>
}
