// Two settings of next.config that the App Router does not tell client code. Change them when you change those.

export const BASE_PATH = '' as string

export const TRAILING_SLASH = false as boolean

/** The pathname without the base path. */
export function withoutBasePath(pathname: string): string {
  return `${pathname}/`.startsWith(`${BASE_PATH}/`) ? pathname.slice(BASE_PATH.length) || '/' : pathname
}
