import { parse } from 'querystring'

export default function OnServer() {
  const filter = parse('size=m')

  return <p>{filter.size}</p>
}
