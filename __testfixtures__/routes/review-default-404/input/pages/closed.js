import Error from 'next/error'

export default function Closed() {
  return <Error statusCode={404} />
}

Closed.getLayout = (page) => page
