import { match, P } from "@tenon/tenon";
import { Icon, Spinner, Tag, Text, t } from "./kit.tsx";
import { LoanStatus } from "./model.ts";

export const StatusTag = ({ status }) =>
  match(status)
    .with(LoanStatus.Open, () => <Tag tone="good">{t("loan.open")}</Tag>)
    .with(LoanStatus.Late, () => <Tag tone="bad">{t("loan.late")}</Tag>)
    .with(LoanStatus.Returned, () => <Tag>{t("loan.returned")}</Tag>)
    .exhaustive();

export const FormatIcon = ({ item }) => (
  <Icon
    name={match(item.format)
      .with("hardback", "paperback", () => "book")
      .with("audio", () => "headphones")
      .with("film", () => "clapper")
      .otherwise(() => "box")}
  />
);

export const Availability = ({ copy }) => (
  <Text>
    {match(copy)
      .with({ kind: "OnShelf" }, () => t("copy.onShelf"))
      .with({ kind: "OnLoan" }, ({ due }) => t("copy.due", { due }))
      .with({ kind: "InRepair" }, { kind: "Lost" }, () => t("copy.away"))
      .exhaustive()}
  </Text>
);

export const Result = ({ query }) =>
  match(query)
    .with({ state: "idle" }, () => null)
    .with({ state: "loading" }, () => <Spinner />)
    .with({ state: "failed" }, ({ error }) => <Text>{error.message}</Text>)
    .with({ state: "done" }, ({ hits }) => <Text>{hits.length}</Text>)
    .exhaustive();

export const Fine = ({ member }) =>
  match(member.fine)
    .with(P.nonNullable, (fine) => <Tag tone="bad">{fine.amount}</Tag>)
    .otherwise(() => null);
