export { PageSkeleton as default } from '../../../lib/app-router/page-skeleton'
