export default function Failure({ statusCode }) {
  return <h1>Error {statusCode}</h1>
}

Failure.getInitialProps = ({ res }) => ({ statusCode: res?.statusCode ?? 500 })
