export const getStaticProps = ({ locale }) => ({ props: { language: locale } })

export default function About({ language }) {
  return <h1 lang={language}>About</h1>
}
