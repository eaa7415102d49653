import { withAppProps } from '../../lib/app-router/app-props-per-page'
import { getInitialProps } from '../initial-props'
import Lockers from './lockers'

export default withAppProps(Lockers, getInitialProps, '/lockers')
