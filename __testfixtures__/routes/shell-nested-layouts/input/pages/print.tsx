import { onPaper } from '../components/site'

const Print = () => <p>Print</p>

export default Object.assign(Print, { getLayout: onPaper })
