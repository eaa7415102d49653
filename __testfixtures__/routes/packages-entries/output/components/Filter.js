'use client'

import { useQueryState } from 'nuqs'

export const Filter = () => <p>{useQueryState('q')[0]}</p>
