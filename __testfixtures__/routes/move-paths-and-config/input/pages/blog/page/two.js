export { default } from '../../blog'
