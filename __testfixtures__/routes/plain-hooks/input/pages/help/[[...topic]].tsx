import { useRouter } from 'next/router'

export default function Help() {
  const { query } = useRouter()
  return query.topic ? <p>{localStorage.getItem('help')}</p> : null
}
