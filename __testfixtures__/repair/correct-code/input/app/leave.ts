import { NextRouter } from 'next/router'

export const homeOf = (router?: NextRouter): string => router?.basePath ?? '/'
