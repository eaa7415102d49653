import Help from './help'

export const dynamic = 'force-dynamic'

export default Help
