import { withUser } from '../components/with-frame'

const Held = ({ user }) => <h1>{user}</h1>

export default withUser(Held)
