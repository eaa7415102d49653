export const getStaticProps = ({ previewData }) => ({ props: { draft: previewData ?? null } })
export default () => <p>Page</p>
