'use client'

export default function Failure(given) {
  return <p>{given.reason}</p>
}

Failure.getInitialProps = ({ err }) => ({ reason: err?.message })
