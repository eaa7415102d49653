export const getStaticProps = () => ({ props: { at: Date.now() } })

export default function Notices({ at }: { at: number }) {
  return <h1>{at}</h1>
}
