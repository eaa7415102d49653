import styled from '@emotion/styled'
import Link from 'next/link'

export const Fancy = styled(Link)({ color: 'red' })
