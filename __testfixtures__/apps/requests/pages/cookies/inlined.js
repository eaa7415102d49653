export async function getServerSideProps({ req }) {
  return { props: { text: String(req.cookies.sid) } }
}

export default function Shown({ text }) {
  return <h1>{text}</h1>
}
