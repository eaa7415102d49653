import { withHoisted } from '../lib/wrappers'
import Frame from '../components/frame'

function Hoisted() {
  return <h1>Hoisted</h1>
}

Hoisted.getLayout = (page) => <Frame>{page}</Frame>

export default withHoisted(Hoisted)
