import { Steps } from '../components/Steps'

const Step = ({ name, number }: { name: string; number?: number }) => (
  <p>
    {number}. {name}
  </p>
)

export default function Sowing() {
  return (
    <Steps>
      <Step name="Dig" />
      <Step name="Sow" />
    </Steps>
  )
}
