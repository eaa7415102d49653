export const getStaticProps = () => ({ props: { rule: { test: /^a/ } } })

export default function Pattern({ rule }) {
  return <p>{rule.test.source}</p>
}
