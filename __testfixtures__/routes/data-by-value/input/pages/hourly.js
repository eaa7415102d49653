import { hourly } from '../lib/lifetime'

export const getStaticProps = hourly(() => ({ props: { text: 'a' } }))

export default function Page({ text }) {
  return <p>{text}</p>
}
