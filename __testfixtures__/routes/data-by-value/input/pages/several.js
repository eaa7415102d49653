export function getServerSideProps({ res, previewData }) {
  res.setHeader('Cache-Control', 'no-store')
  if (!previewData) return { redirect: { destination: '/', statusCode: 302 } }
  return { props: { text: 'a' } }
}

export default function Page({ text }) {
  return <p>{text}</p>
}
