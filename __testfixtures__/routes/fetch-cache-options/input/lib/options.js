export const HOURLY = { next: { revalidate: 3600 } }

export const shared = {}
shared.cache = 'force-cache'
