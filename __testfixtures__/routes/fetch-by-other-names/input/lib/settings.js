export const MODES = { live: 'no-store', kept: 'force-cache' }

export const OPTION = 'next'
