// Written by pages-to-app. This file is yours now: a later run keeps your edits.
const SHELL_ROUTES = ['/notes/[note]', '/tags/[tag]']
const LATE_QUERY_ROUTES = ['/notes/[note]']

export const isShell = (pattern) => SHELL_ROUTES.includes(pattern)
export const hasLateQuery = (pattern) => LATE_QUERY_ROUTES.includes(pattern)
