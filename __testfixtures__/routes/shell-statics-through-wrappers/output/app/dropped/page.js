'use client'

import { memo } from 'react'
import Frame from '../../components/frame'

const Dropped = () => <h1>Dropped</h1>

Dropped.getLayout = (page) => <Frame>{page}</Frame>

export default memo(Dropped)
