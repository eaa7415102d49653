import { shared } from '../data'

const Listed = () => <h1>{shared}</h1>

export default Listed
