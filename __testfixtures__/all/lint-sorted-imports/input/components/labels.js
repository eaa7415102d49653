export const LABELS = { "/tides/[port]": "All ports" };
