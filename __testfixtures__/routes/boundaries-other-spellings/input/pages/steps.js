import Steps from '../components/Steps'

export default function Guide() {
  return (
    <Steps>
      <li id="one" />
      <li id="two" />
    </Steps>
  )
}
