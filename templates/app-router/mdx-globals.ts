// Next.js does not bundle mdx-bundler, which would then render with the installed React. The App Router runs its own.
import * as React from 'react'
import * as ReactDOM from 'react-dom'
import * as jsxRuntime from 'react/jsx-runtime'

export const mdxGlobals: Record<string, unknown> = { React, ReactDOM, _jsx_runtime: jsxRuntime }
