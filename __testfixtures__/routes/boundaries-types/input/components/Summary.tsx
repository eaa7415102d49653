import type { Props } from '../pages/plots'

export const Summary = ({ plots }: Pick<Props, 'plots'>) => <p>{plots.length} plots</p>
