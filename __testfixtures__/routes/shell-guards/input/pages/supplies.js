export const getStaticProps = () => ({ props: { banner: 'Sale' } })

export default () => <p>Sale</p>
