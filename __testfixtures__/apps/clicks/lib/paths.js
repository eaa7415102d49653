export const PATHS = { signOut: '/sign-out?from=constant' }

export const legacyPath = (from) => `/legacy?from=${from}`
