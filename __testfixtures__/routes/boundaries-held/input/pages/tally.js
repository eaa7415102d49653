import Visits from './visits'

export default () => <Visits count={0} />
