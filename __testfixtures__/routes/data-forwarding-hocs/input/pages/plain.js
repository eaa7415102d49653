import { withFrame } from '../components/with-frame'

const Plain = () => <h1>Plain</h1>

export default withFrame(Plain)
