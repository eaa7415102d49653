import { Gate } from '../components/gates'

export const getServerSideProps = async () => ({ props: { day: 'Monday' } })

export default function Loaded({ day }) {
  return <Gate>{day} hidden-loaded</Gate>
}
