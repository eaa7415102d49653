import { Gate } from '../components/gates'
import { withEntry } from '../lib/entry'

export const getServerSideProps = withEntry(async () => ({ props: {} }))

export default function Office() {
  return <h1>hidden-office</h1>
}

Office.getLayout = (page) => <Gate>{page}</Gate>
