import type { FC } from 'react'

export const Table: FC<{ rows: string[] }> & { defaultProps?: object } = ({ rows }) => <p>{rows.join()}</p>

Table.defaultProps = { rows: [] }
