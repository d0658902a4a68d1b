// A worker. It answers with the report, and with what it finds in the request.
import { $, match, P } from "@tenon/tenon";
import { report } from "./view.tsx";

function userOf(request: Request): unknown {
  return match(request)
    .with({ headers: P.entry("X-User", $("user")) }, ({ user }) => user)
    .otherwise(() => "nobody");
}

export default {
  fetch(request: Request): Response {
    const { text, ...rest } = report();
    return Response.json({
      ...rest,
      text: text + userOf,
      user: userOf(request),
    });
  },
};
