import { forStockRunner } from '../../bin/stock-runner/index.js'

/** The transform for `jscodeshift -t`: see docs/jscodeshift.md. */
export default forStockRunner('router')
