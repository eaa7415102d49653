/** @jsxImportSource react */
import type { Props } from '../app/plots/plots'

export const Summary = ({ plots }: Pick<Props, 'plots'>) => <p>{plots.length} plots</p>
