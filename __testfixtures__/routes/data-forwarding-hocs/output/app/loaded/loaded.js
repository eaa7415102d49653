'use client'

import { withFrame } from '../../components/with-frame'

const Loaded = ({ tide }) => <h1>{tide}</h1>

export default withFrame(Loaded)
