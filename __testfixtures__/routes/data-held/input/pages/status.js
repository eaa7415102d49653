export function getServerSideProps({ res }) {
  res.statusCode = 410
  return { props: {} }
}
export default () => <p>Page</p>
