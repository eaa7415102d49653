import { visitorOf } from '../caching'

export const getServerSideProps = (context) => ({ props: { visitor: visitorOf(context) } })

export default function Me({ visitor }) {
  return <h1>{visitor}</h1>
}
