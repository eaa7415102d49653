/* eslint-disable */
// Written by pages-to-app. This file is yours now: a later run keeps your edits.

/** For a page, whose params are always encoded. */
export function decodeParams(params) {
    return mapParams(params, decodeURIComponent);
}

/** For `generateMetadata`, whose params are encoded in some versions of Next.js and decoded in others. */
export function decodeMetadataParams(params) {
    return mapParams(params, decodeMetadataParam);
}

/** Decodes only what `encodeURIComponent` can have made, so '100%' and 'a b%20c' stay as they are. */
export function decodeMetadataParam(value) {
    try {
        const decoded = decodeURIComponent(value);
        return encodeURIComponent(decoded) === value ? decoded : value;
    } catch {
        return value;
    }
}

function mapParams(params, convert) {
    const converted = {};
    for (const [key, value] of Object.entries(params)) {
        if (value !== undefined)
            converted[key] = Array.isArray(value) ? value.map(convert) : convert(value);
    }
    return converted;
}
