export const getStaticProps = () => ({ props: { tide: 'low' } })

export default function Tides({ tide }) {
  return <h1>{tide}</h1>
}
