import Section from '../components/section'

export default function Page() {
  return <Section>hidden-section</Section>
}
