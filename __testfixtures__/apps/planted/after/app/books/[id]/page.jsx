export default async function Book({ params }) {
  return <h1>Book {(await params).id}</h1>
}
