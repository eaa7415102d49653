export function getStaticProps() {
  return { props: { text: 'a' }, ...(process.env.LIVE && { revalidate: 1 }) }
}

export default function Page({ text }) {
  return <p>{text}</p>
}
