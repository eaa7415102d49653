export { LateQuery as default } from '../../../../lib/navigation/late-query'
