export default async function Shelf(props) {
  const route = await props.params
  return <h1>{route.id}</h1>
}
