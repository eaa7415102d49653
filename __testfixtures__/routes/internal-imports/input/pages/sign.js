export default function Sign({ isSent }) {
  return <form method="post">{isSent ? 'Thank you' : <button>Sign</button>}</form>
}

export function getServerSideProps({ req: { method } }) {
  return { props: { isSent: method === 'POST' } }
}
