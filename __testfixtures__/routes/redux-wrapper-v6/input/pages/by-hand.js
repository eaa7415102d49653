export const getStaticProps = () => ({ props: { initialState: { birds: ['wren'] } } })

export default function ByHand() {
  return <p>By hand</p>
}
