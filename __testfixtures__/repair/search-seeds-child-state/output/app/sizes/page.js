import Sizes from './sizes'

export const dynamic = 'force-dynamic'

export default Sizes
