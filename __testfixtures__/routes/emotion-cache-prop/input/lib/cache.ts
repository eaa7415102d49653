import createCache from '@emotion/cache'

export const makeCache = () => createCache({ key: 'shop', prepend: true })
