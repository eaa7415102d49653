export default function Author(props) {
  const { params: route } = props
  return <h1>{route.id}</h1>
}
