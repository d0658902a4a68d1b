/** @jsxRuntime classic */
/** @jsx h */
// The module with JSX and an enum, which every bundler compiles.
import { $, match } from "@tenon/tenon";
import { type Report, report as reportSites } from "./sites.ts";

enum Status {
  Loading,
  Done,
}

type State = { status: Status.Loading } | { status: Status.Done; name: string };

function h(tag: string, _attributes: null, ...children: string[]): string {
  return `<${tag}>${children.join("")}</${tag}>`;
}

declare namespace h.JSX {
  type Element = string;
  type IntrinsicElements = Record<string, object>;
}

function view(state: State): string {
  return (
    <p>
      {match(state)
        .with({ status: Status.Loading }, () => <i>wait</i>)
        .with(
          { status: Status.Done, name: $("name") },
          ({ name }) => <b>{name}</b>,
        )
        .exhaustive()}
    </p>
  );
}

/** Runs the sites of both modules. */
export function report(): Report {
  const { results, text, stack } = reportSites();
  const loading = view({ status: Status.Loading });
  const done = view({ status: Status.Done, name: "Tenon" });
  return { results: [...results, loading, done], text: text + view, stack };
}
