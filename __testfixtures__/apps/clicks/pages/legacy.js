import { noteRun } from '../lib/runs'

export default function Legacy() {
  return <h1>Legacy</h1>
}

Legacy.getInitialProps = ({ res, query }) => {
  noteRun(res, query.from)
  return { from: query.from }
}
