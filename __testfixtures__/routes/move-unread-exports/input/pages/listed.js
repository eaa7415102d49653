import { shared } from './index'

const limit = 3

function Row() {
  return <li>{limit}</li>
}

const Listed = () => <h1>{shared}</h1>

export { Row, limit }
export default Listed
