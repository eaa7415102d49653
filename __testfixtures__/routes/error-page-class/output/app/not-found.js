import ErrorPage from './error-page'

export default function NotFound() {
  return <ErrorPage statusCode={404} />
}
