export default function Chart({ title }: { title: string }) {
  return <p>{title}</p>
}
