import { useRouter } from 'next/router'

export function Recent() {
  const { path } = useRouter().query
  return path ? <i>{sessionStorage.getItem(String(path))}</i> : null
}
