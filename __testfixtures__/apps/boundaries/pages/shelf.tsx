export { default, getServerSideProps } from './stock'
