import { Gate } from './gates'

export default function Section({ children }) {
  return (
    <section>
      <Gate>{children}</Gate>
    </section>
  )
}
