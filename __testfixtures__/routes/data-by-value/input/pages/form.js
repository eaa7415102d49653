const isPost = ({ verb }) => verb === 'POST'

export function getServerSideProps({ req }) {
  return { props: { text: isPost({ verb: req.method }) ? 'Thanks' : 'Hello' } }
}

export default function Page({ text }) {
  return <p>{text}</p>
}
