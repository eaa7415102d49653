const staleTimes = { dynamic: Number(process.env.STALE ?? 30), static: 180 }

export function withCaching(config) {
  return { ...config, experimental: { ...config.experimental, staleTimes } }
}
