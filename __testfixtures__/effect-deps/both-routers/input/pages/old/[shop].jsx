export { Hours as default } from '../../Hours'
