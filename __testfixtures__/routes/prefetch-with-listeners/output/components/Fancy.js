'use client'

import styled from '@emotion/styled'
import Link from '../lib/navigation/link-without-prefetch'

export const Fancy = styled(Link)({ color: 'red' })
