export default function Failure({ reference }) {
  return <p>Quote {reference}</p>
}

Failure.getInitialProps = ({ res }) => ({ reference: res?.getHeader('x-request-id') })
