import { apiUrl } from '../lib/api'

export default () => <p>{apiUrl}</p>
