import { requestOf } from '../lib/request'

export function getServerSideProps(context) {
  return { props: { text: requestOf(context).headers.host } }
}

export default function Page({ text }) {
  return <p>{text}</p>
}
