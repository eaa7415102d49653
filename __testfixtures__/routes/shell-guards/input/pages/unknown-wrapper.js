import { observer } from 'mobx-react'

const Secret = () => <p>Secret</p>
Secret.auth = true

export default observer(Secret)
