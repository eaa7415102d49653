export default function Failure({ statusCode, hint }) {
  return (
    <>
      <h1>{statusCode === 404 ? 'Nothing here' : 'Failed'}</h1>
      <p>{hint}</p>
    </>
  )
}

Failure.getInitialProps = ({ res }) => ({ statusCode: res?.statusCode ?? 404, hint: 'Try another link' })
