import { noteRun } from '../lib/runs'

export async function getServerSideProps({ res, query }) {
  noteRun(res, query.from)
  res.writeHead(302, { Location: '/login' })
  res.end()
  return { props: {} }
}

export default function Logout() {
  return null
}
