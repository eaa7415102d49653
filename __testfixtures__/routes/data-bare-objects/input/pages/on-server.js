import { parse } from 'querystring'

export const getStaticProps = () => ({ props: { filter: parse('size=m') } })

export default function OnServer({ filter }) {
  return <p>{filter.size}</p>
}
