const HEADER = 'x-nextjs-data'

export const isNavigation = ({ headers }) => HEADER in headers

export const isForData = (url) => /^\/_next\/data\//.test(url)
