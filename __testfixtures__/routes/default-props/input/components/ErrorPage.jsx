export function ErrorPage({ statusCode }) {
  return <h1>Error {statusCode}</h1>
}
