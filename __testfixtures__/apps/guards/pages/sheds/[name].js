import Late from '../../components/late'

export const getStaticPaths = () => ({ paths: ['/sheds/tools'], fallback: 'blocking' })

export const getStaticProps = ({ params }) => (params.name === 'gone' ? { notFound: true } : { props: params })

export default function Shed({ name }) {
  return <h1>Shed for {name}</h1>
}

Shed.getLayout = (page) => <Late>{page}</Late>
