export { default } from '../../components/Frame'
