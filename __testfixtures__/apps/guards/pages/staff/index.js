import { Gate } from '../../components/gates'

export default function Staff() {
  return <p>hidden-staff</p>
}

Staff.getLayout = (page) => <Gate>{page}</Gate>
