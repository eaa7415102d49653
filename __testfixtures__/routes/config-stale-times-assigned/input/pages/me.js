export async function getServerSideProps({ req }) {
  return { props: { text: req.cookies.user ?? '' } }
}

export default function Shown({ text }) {
  return <h1>{text}</h1>
}
