import { poll } from '../lib'

export default function Initial({ text }) {
  return <h1>{text}</h1>
}

Initial.getInitialProps = async () => ({ text: await poll('/job') })
