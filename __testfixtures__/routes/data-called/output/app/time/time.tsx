export default function Time({ now }: { now: number }) {
  return <p>{now}</p>
}
