export function getServerSideProps(context) {
  return { props: { text: [context].map(({ req }) => req.socket.remoteAddress).join() } }
}

export default function Page({ text }) {
  return <p>{text}</p>
}
