export default function Chart({ title }) {
  return <p>{title}</p>
}
