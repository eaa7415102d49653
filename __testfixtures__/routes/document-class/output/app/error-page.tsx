'use client'

function Failure({ statusCode }: { statusCode: number }) {
  return <p>Error {statusCode}</p>
}

export default Failure
