export const requestOf = (context) => context.req

export const NO_SLUG = false
