import { isMatch, match, P } from "@tenon/tenon";
import { useMemo, useState } from "./hooks.ts";
import { Alert, Button, Empty, Row, Select, Spinner, Table, Text, t, toast } from "./kit.tsx";
import { daysBetween, formatDate, formatMoney } from "./format.ts";
import { LoanStatus, useLoans, useMember, useRenewal } from "./model.ts";

const PAGE_SIZE = 25;
const styles = {
  page: { display: "flex", flexDirection: "column", gap: 16, padding: 24 },
  toolbar: { display: "flex", alignItems: "center", justifyContent: "space-between" },
  late: { color: "var(--danger)", fontWeight: 600 },
  footer: { borderTop: "1px solid var(--rule)", paddingTop: 12, textAlign: "right" },
};

function DueDate({ loan, today }) {
  const days = daysBetween(today, loan.due);
  return (
    <Text style={days < 0 ? styles.late : undefined} title={formatDate(loan.due, "long")}>
      {match(loan.status)
        .with(LoanStatus.Open, () => t("loans.dueIn", { days }))
        .with(LoanStatus.Late, () => t("loans.lateBy", { days: -days }))
        .otherwise(() => formatDate(loan.returned, "short"))}
    </Text>
  );
}

export function LoansPage({ memberId, today, onOpenItem }) {
  const [order, setOrder] = useState("due");
  const [page, setPage] = useState(0);
  const member = useMember(memberId);
  const loans = useLoans({ memberId, order, offset: page * PAGE_SIZE, limit: PAGE_SIZE });
  const renewal = useRenewal();
  const canRenew = isMatch(member, { card: { state: "valid" }, blocked: false });

  const orders = useMemo(() =>
    ["due", "title", "borrowed"].map((value) => ({
      value,
      label: match(value)
        .with("due", () => t("loans.order.due"))
        .with("title", () => t("loans.order.title"))
        .with("borrowed", () => t("loans.order.borrowed"))
        .exhaustive(),
    })), []);

  const renew = async (loan) => {
    try {
      const { due } = await renewal.send({ loanId: loan.id, memberId });
      toast({ tone: "good", title: t("loans.renewed", { due: formatDate(due, "long") }) });
      loans.reload();
    } catch (error) {
      const title = match(error)
        .with({ code: "RESERVED" }, () => t("loans.error.reserved"))
        .with({ code: "LIMIT", limit: P.number }, ({ limit }) => t("loans.error.limit", { limit }))
        .otherwise(() => t("error.unknown"));
      toast({ tone: "bad", title, details: error.requestId });
    }
  };

  return (
    <section style={styles.page} aria-label={t("loans.title")}>
      <header style={styles.toolbar}>
        <Text variant="heading">{t("loans.title")}</Text>
        <Select label={t("loans.order")} options={orders} value={order} onChange={setOrder} />
      </header>
      {member.fine && (
        <Alert tone="warning">{t("loans.fine", { amount: formatMoney(member.fine) })}</Alert>
      )}
      {match(loans)
        .with({ state: "loading" }, () => <Spinner size="large" />)
        .with({ state: "failed" }, ({ error }) => <Alert tone="bad">{error.message}</Alert>)
        .with({ state: "done", total: 0 }, () => <Empty icon="book" title={t("loans.none")} />)
        .with({ state: "done" }, ({ rows, total }) => (
          <Table page={page} pages={Math.ceil(total / PAGE_SIZE)} onPageChange={setPage}>
            {rows.map((loan) => (
              <Row key={loan.id} onPress={() => onOpenItem(loan.item.id)}>
                <Text numberOfLines={1}>{loan.item.title}</Text>
                <DueDate loan={loan} today={today} />
                <Button disabled={!canRenew} busy={renewal.isPending} onPress={() => renew(loan)}>
                  {t("loans.renew")}
                </Button>
              </Row>
            ))}
          </Table>
        ))
        .exhaustive()}
      <footer style={styles.footer}>{t("loans.card", { number: member.card.number })}</footer>
    </section>
  );
}
