import type { NextRouter } from 'next/router'

export function isCurrent(router: NextRouter, section: string) {
  return router.pathname.startsWith(section)
}

export function setSearchValue(router: NextRouter, key: string, value: string | number) {
  return router.replace({ pathname: router.pathname, query: { ...router.query, [key]: value } }, undefined, {
    shallow: true,
  })
}
