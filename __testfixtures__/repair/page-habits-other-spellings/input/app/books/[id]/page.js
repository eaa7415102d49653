export default function Book(props) {
  return <h1>{props.params.id}</h1>
}
