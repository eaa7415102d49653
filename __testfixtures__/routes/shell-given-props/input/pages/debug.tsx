export default function Debug(props: object) {
  return <pre>{JSON.stringify(props)}</pre>
}
