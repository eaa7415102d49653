import { timed } from '../lib/timed'

export const getStaticProps = timed(() => ({ props: { member: 'yes' } }))

export default function Member() {
  return <p>Member</p>
}
