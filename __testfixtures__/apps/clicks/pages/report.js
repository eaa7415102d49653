export function getServerSideProps({ req }) {
  return { props: { name: req.cookies.name ?? 'old' } }
}

export default function Report({ name }) {
  return <h1>Report on {name}</h1>
}
