const Home = ({ hint }) => <h1>{hint}</h1>

Home.getInitialProps = async () => ({ hint: 'Touch' })

export default Home
