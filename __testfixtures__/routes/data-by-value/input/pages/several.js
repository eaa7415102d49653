export function getServerSideProps({ res, previewData }) {
  res.setHeader('Set-Cookie', 'seen=1')
  if (!previewData) return { redirect: { destination: '/', statusCode: 302 } }
  return { props: { text: 'a' } }
}

export default function Page({ text }) {
  return <p>{text}</p>
}
