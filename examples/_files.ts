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

/**
 * Gives a file new text, and keeps its mode and owner. The text is first written
 * beside the file and then renamed, so a failure leaves the file as it was.
 */
export function replaceFile(path: string, text: string): void {
  // Renaming over a link would replace the link, and not the file.
  const file = Deno.realPathSync(path);
  // Renaming would also succeed on a read-only file, so we ask to write to it.
  Deno.openSync(file, { write: true }).close();
  const { mode, uid, gid } = Deno.statSync(file);
  const draft = file.replace(/[^/\\]*$/, `.${crypto.randomUUID()}`);
  Deno.writeTextFileSync(draft, "", { createNew: true, mode: 0o600 });
  try {
    Deno.writeTextFileSync(draft, text);
    if (Deno.build.os !== "windows") {
      Deno.chownSync(draft, uid, gid);
      Deno.chmodSync(draft, mode! & 0o7777);
    }
    Deno.renameSync(draft, file);
  } catch (error) {
    Deno.removeSync(draft);
    throw error;
  }
}
