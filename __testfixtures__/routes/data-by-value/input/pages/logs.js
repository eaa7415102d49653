export function getServerSideProps({ req }) {
  const verb = req.method
  console.log(verb)
  return { props: { text: 'a' } }
}

export default function Page({ text }) {
  return <p>{text}</p>
}
