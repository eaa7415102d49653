export function getServerSideProps({ req }) {
  return req.cookies.password === process.env.PASSWORD ? { props: { now: Date.now() } } : { notFound: true }
}

export default function Account({ now }) {
  return <p>Signed in at {now}</p>
}
