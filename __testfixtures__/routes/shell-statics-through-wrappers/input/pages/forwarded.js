import { withForwarded } from '../lib/wrappers'
import Frame from '../components/frame'

function Forwarded() {
  return <h1>Forwarded</h1>
}

Forwarded.getLayout = (page) => <Frame>{page}</Frame>

export default withForwarded(Forwarded)
