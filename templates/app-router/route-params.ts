// A page's params as the Pages Router gave them: decoded.
import type { ParsedUrlQuery } from 'querystring'

/** For a page, whose params are always encoded. */
export function decodeParams(params: ParsedUrlQuery): ParsedUrlQuery {
  return mapParams(params, decodeURIComponent)
}

/** For `generateMetadata`, whose params are encoded in some versions of Next.js and decoded in others. */
export function decodeMetadataParams(params: ParsedUrlQuery): ParsedUrlQuery {
  return mapParams(params, decodeMetadataParam)
}

/** Decodes only what `encodeURIComponent` can have made, so '100%' and 'a b%20c' stay as they are. */
export function decodeMetadataParam(value: string): string {
  try {
    const decoded = decodeURIComponent(value)
    return encodeURIComponent(decoded) === value ? decoded : value
  } catch {
    return value
  }
}

function mapParams(params: ParsedUrlQuery, convert: (value: string) => string): ParsedUrlQuery {
  const converted: ParsedUrlQuery = {}
  for (const [key, value] of Object.entries(params)) {
    if (value !== undefined) converted[key] = Array.isArray(value) ? value.map(convert) : convert(value)
  }
  return converted
}
