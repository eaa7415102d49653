import { withCaching } from './config/caching.mjs'

export default withCaching({ experimental: { staleTimes: { static: 60 } } })
