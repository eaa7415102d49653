'use client'

import { Reveal } from '../../components/menus'

export default () => <Reveal code="4242" />
