export { default } from '../../components/Gate'
