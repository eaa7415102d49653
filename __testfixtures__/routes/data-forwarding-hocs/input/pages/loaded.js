import { withFrame } from '../components/with-frame'

const Loaded = ({ tide }) => <h1>{tide}</h1>

Loaded.getInitialProps = ({ query }) => ({ tide: query.tide ?? 'low' })

export default withFrame(Loaded)
