import * as React from 'react'
import db from 'some-database'

export const readCart = React.cache((id) => db.carts.find(id))
