import type { NextPageContext } from 'next'

function Failure({ statusCode }: { statusCode: number }) {
  return <p>Error {statusCode}</p>
}

Failure.getInitialProps = ({ res }: NextPageContext) => ({ statusCode: res?.statusCode ?? 404 })

export default Failure
