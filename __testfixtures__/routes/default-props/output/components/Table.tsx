import type { FC } from 'react'

export const Table: FC<{ rows: string[] }> & { defaultProps?: object } = ({ rows = tableDefaults.rows }) => <p>{rows.join()}</p>

const tableDefaults = { rows: [] }
