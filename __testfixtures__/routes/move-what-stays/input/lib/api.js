import getConfig from 'next/config'

export const { apiUrl } = getConfig().publicRuntimeConfig
