/**
 * The files under some paths, each folder in the order of its names. As in
 * `grep -r`, a link met inside a folder is not followed.
 *
 * A path that cannot be listed is given as it is, whatever `accepts` says: it
 * is a file that the user named, or the attempt to read it reports the fault.
 *
 * @param paths Files and folders.
 * @param accepts Which files of a folder to give, and which folders to enter.
 */
export function* filesUnder(
  paths: Iterable<string>,
  accepts: (entry: Deno.DirEntry) => boolean,
): Generator<string> {
  for (const path of paths) {
    let entries: Deno.DirEntry[];
    try {
      entries = [...Deno.readDirSync(path)];
    } catch {
      yield path;
      continue;
    }
    const folder = path.replace(/\/*$/, "/");
    entries.sort((a, b) => a.name < b.name ? -1 : 1);
    for (const entry of entries) {
      if (!(entry.isFile || entry.isDirectory) || !accepts(entry)) continue;
      if (entry.isFile) yield folder + entry.name;
      else yield* filesUnder([folder + entry.name], accepts);
    }
  }
}
