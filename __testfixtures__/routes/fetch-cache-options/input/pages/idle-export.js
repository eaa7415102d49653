export const unstable_dynamicStaleTime = 300

export async function getServerSideProps() {
  return { props: { text: String(Date.now()) } }
}

export default function Shown({ text }) {
  return <h1>{text}</h1>
}
