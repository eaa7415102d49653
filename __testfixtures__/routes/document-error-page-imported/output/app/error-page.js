'use client'

export default function Failure({ statusCode }) {
  return <h1>Error {statusCode}</h1>
}

