// A file server on loopback.
import { extname, join } from "node:path";

const MEDIA_TYPES: Record<string, string> = {
  ".js": "text/javascript",
  ".ts": "application/typescript",
};

/**
 * Serves the modules under `folder` on a free port. `route` answers the
 * requests for anything else.
 */
export function serve(
  folder: string,
  route: (request: Request) => Response | Promise<Response> = notFound,
): Deno.HttpServer<Deno.NetAddr> {
  const address = { hostname: "127.0.0.1", port: 0, onListen(): void {} };
  return Deno.serve(address, (request) => {
    // Parsing resolves every `..`, so the path stays inside the folder.
    const { pathname } = new URL(request.url);
    const type = MEDIA_TYPES[extname(pathname)];
    if (!type) return route(request);
    const headers = { "content-type": `${type}; charset=utf-8` };
    return Deno.readFile(join(folder, pathname))
      .then((bytes) => new Response(bytes, { headers }), notFound);
  });
}

function notFound(): Response {
  return new Response("Not found", { status: 404 });
}
