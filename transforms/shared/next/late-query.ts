import type { Route } from '../../../lib/project/model.js'

/** The route group by which a page tells the helpers that its query must wait for hydration. The template names it too. */
export const LATE_QUERY_GROUP = '(late-query)'

export const hasLateQuery = ({ file }: Route): boolean => file.split('/').includes(LATE_QUERY_GROUP)
