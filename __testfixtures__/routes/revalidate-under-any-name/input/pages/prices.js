export const getStaticProps = () => ({ props: { at: Date.now() } })

export default function Prices({ at }) {
  return <p>{at}</p>
}
