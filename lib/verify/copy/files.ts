import { constants, mkdirSync, statSync } from 'node:fs'
import { copyFile, link, readlink, rm, symlink } from 'node:fs/promises'
import { dirname, join, relative, resolve } from 'node:path'
import { inPool } from '../system/pool.js'
import { isInside, skipIfDenied, type Entry, type Listing } from './working-tree.js'

// A build may write into a package, as `prisma generate` does, and through a hard link that would reach the
// user's own. Next.js is most of the bytes, and no build writes into it.
const READ_ONLY = /(^|\/)node_modules\/(next\/dist|@next\/swc-[^/]+)\//

/** A link into the repository, as to a workspace package, must lead to this copy's version. Any other keeps its target. */
async function writeLink({ path, source }: Entry, text: string, copy: string, roots: Listing['roots']): Promise<void> {
  const target = resolve(dirname(source), text)
  const [root, place] = [...roots].findLast(([folder]) => isInside(folder, target)) ?? []
  const file = join(copy, path)
  const inCopy = root === undefined ? undefined : join(copy, place!, relative(root, target))
  // Windows lets anyone make a junction, which needs a whole path.
  if (process.platform === 'win32' && statSync(target, { throwIfNoEntry: false })?.isDirectory())
    return symlink(inCopy ?? target, file, 'junction')
  return symlink(inCopy === undefined ? target : relative(dirname(file), inCopy) || '.', file)
}

export async function copyEntries({ entries, roots }: Listing, copy: string): Promise<void> {
  const [folders, others] = [true, false].map((wanted) => entries.filter(({ kind }) => (kind === 'folder') === wanted))
  for (const { path } of folders!) mkdirSync(join(copy, path), { recursive: true })
  const write = async (entry: Entry): Promise<void> => {
    const { path, source, kind } = entry
    if (kind === 'link') return writeLink(entry, await readlink(source), copy, roots)
    const clone = (): Promise<void> => copyFile(source, join(copy, path), constants.COPYFILE_FICLONE)
    return READ_ONLY.test(path) ? link(source, join(copy, path)).catch(clone) : clone()
  }
  await inPool(others!, 16, (entry) => write(entry).catch(skipIfDenied))
}

/** Points the links that git wrote where they lead from the repository. */
export async function redirectLinks(paths: string[], top: string, copy: string): Promise<void> {
  for (const path of paths) {
    // With `core.symlinks` off, git writes a plain file.
    const text = await readlink(join(copy, path)).catch(() => undefined)
    if (text === undefined) continue
    await rm(join(copy, path))
    await writeLink({ path, source: join(top, path), kind: 'link' }, text, copy, new Map([[top, '']]))
  }
}
