import Reset from './reset'

export const dynamic = 'force-dynamic'

export default Reset
