const { parse } = JSON

export default async function Page({ params: pending }) {
  const { json } = await pending
  return <h1>{parse(json)}</h1>
}
