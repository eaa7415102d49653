export const getServerSideProps = async () => ({ props: { now: Date.now() } })

export default function Time({ now }: { now: number }) {
  return <p>{now}</p>
}
