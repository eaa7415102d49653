import { NO_OTHER_FILES } from './modules.js'
import { Values } from './values.js'

/** For a trail that must end where the file does, as when each step of it is rewritten. Every import counts as a package. */
export const FILE_VALUES = new Values(NO_OTHER_FILES)
