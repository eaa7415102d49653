import { members } from './frame'

export default members(() => <p>Orders</p>)
