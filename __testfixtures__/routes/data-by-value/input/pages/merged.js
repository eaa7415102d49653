export function getStaticProps() {
  const result = { props: { text: 'a' } }
  return Object.assign(result, { revalidate: 60 })
}

export default function Page({ text }) {
  return <p>{text}</p>
}
