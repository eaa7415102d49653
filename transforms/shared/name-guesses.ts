// The one table of guesses from names. Each may only make a result more careful: it holds a route, leaves code as it
// is, or adds a finding. Nothing may count as safe because of its name.

// Asked by abort

/** For a function whose result is used, and which may still change something. The effect is then left. */
export const soundsLikeChange = (name: string | undefined): boolean =>
  /^(set|add|push|put|post|patch|save|store|send|update|delete|remove|clear|dispatch|mutate|emit|on)([A-Z]|$)/.test(
    name ?? '',
  )

/** For an imported function that may set what a later run tests, as `markLoaded(id)` does. The effect is then left. */
export const soundsLikeLocking = (name: string | undefined): boolean => /(^|\.)(set|mark)/.test(name ?? '')

/** For a hook that gives what an earlier render saw. An effect whose request depends on that is left. */
export const soundsLikeRememberingHook = (name: string | undefined): boolean =>
  /^use(Prev|Previous\w*|(Is)?First(Render|Mount)\w*|HasChanged)$/.test(name ?? '')

// Asked by api-routes

/** For a function whose result a handler sends, such as `createReadStream`. A match keeps the API route where it is. */
export const soundsLikeStreamMaker = (name: string | undefined): boolean => /Stream$/.test(name ?? '')

// Asked by effect-deps

/** For a hook that gives a router, or a function that navigates. The array of an effect that uses it is left. */
export const soundsLikeRouterHook = (name: string | undefined): boolean => /^use\w*(Router|Navigat)/.test(name ?? '')

// Asked by loading-ui

// A match says that the app has a loader of its own, so that it gets a notice and no second one.

/** For a component in the root layout. */
export const soundsLikeLoader = (name: string | undefined): boolean =>
  /^(Nav(igation)?|Router?|Top|Page|Global)\w*(Loader|Progress|Loading)\w*$|^(Progress|Loading)(Bar|Indicator)$/.test(
    name ?? '',
  )

/** For a name or a string in a file that listens to the start and the end of navigations. */
export const soundsLikeLoadingState = (name: string | undefined): boolean =>
  /loading|loader|progress|spinner|busy|navigating/i.test(name ?? '')

// Asked by query

/** `useDeepCompareEffect` throws if it is given only primitives. On a match, the array keeps the whole query. */
export const soundsLikeDeepCompare = (name: string | undefined): boolean => /Compare/.test(name ?? '')

// Asked by repair

/** For a hook. What it is given counts as kept from the first render, so it must be right at once. */
export const soundsLikeFormHook = (name: string | undefined): boolean => /^use(Form|Formik)$/.test(name ?? '')

// Asked by routes/document

/** A match in an import of `_document` gives `<html>` a `suppressHydrationWarning`, which does no harm where it is not needed. */
export const soundsLikeThemeScript = (name: string | undefined): boolean => /Color(Mode|Scheme)Script/.test(name ?? '')

// Asked by shared/boundaries

/** For a package, or a component that it exports. It counts as one that may keep its children off the page. */
export const soundsLikeGuard = (name: string | undefined): boolean =>
  /Guard|Gate|Protect|^Signed(In|Out)|^(Una|A)uthenticat(ed|or)|^Require|No-?Ssr|Client-?Only|Keycloak|Frontegg/i.test(
    name ?? '',
  )

/** For an environment variable. Client code is pointed past a barrel that would bring it a module which reads one. */
export const soundsLikeSecret = (name: string | undefined): boolean => /SECRET|KEY|TOKEN|PASSWORD/.test(name ?? '')

// Asked by shared/effects

/** The word of a URL, or of a key that holds one, which says that a GET changes something. The effect is then left. */
export const actionWordIn = (text: string): string | undefined =>
  /\b(verify|confirm|log-?out|sign-?out|unsubscribe|activate|redeem|revoke|increment)\b/i.exec(text)?.[0]

/** For the first argument of `fetch`, or its type, which may bring its own method. The effect is then left. */
export const soundsLikeRequest = (name: string | undefined): boolean =>
  /^(req|request|config|options)$|Config$|Request(Info|Init)?$/.test(name ?? '')

/** For a router or a function that comes from a prop or a context. An effect that may navigate is left. */
export const soundsLikeNavigation = (name: string | undefined): boolean =>
  /^(redirect|navigate|signIn|signOut)$|\b(location|router|history)\.(push|replace|assign|reload|back)/i.test(
    name ?? '',
  )

/** For a request that is made in another file, and may write. An array that lacks a value is then left, and so is an effect that shows how the write ended. */
export const soundsLikeWrite = (name: string | undefined): boolean =>
  /^(add|put|post|patch|save|send|create|insert|upsert|update|delete|remove|mutate|track|log|record|mark|submit|verify|confirm|accept|redeem|increment|register|sign)([A-Z]|$)/.test(
    name ?? '',
  )

// Asked by shared/fetches

/**
 * For the name of a package: one that is named like a client, or for a hosted service. A match runs the code that uses
 * it inside `withFreshFetch`, by which a page loses nothing if it makes no request.
 */
export const soundsLikeApiClient = (name: string | undefined): boolean =>
  /client|sdk|fetch|graphql|storyblok|datocms|pocketbase|^@(upstash|neondatabase|planetscale|vercel|builder\.io)\//.test(
    name ?? '',
  )
