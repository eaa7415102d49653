import { withClient } from 'some-client'

export default withClient(() => <h1>Wrapped</h1>)
