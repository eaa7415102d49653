export { default, getServerSideProps } from './time'
