import { match } from "@tenon/tenon";
import { AppError, audit, database, logger } from "./server.ts";
import { formatDate, formatMoney } from "./format.ts";
import { Channel, NoticeKind } from "./model.ts";
import { renderTemplate, sendEmail, sendLetter, sendText } from "./transport.ts";

const MAX_ATTEMPTS = 3;

export async function sendNotice({ noticeId, requestId, now = new Date() }) {
  const notice = await database.notice.findFirst({
    where: { id: noticeId, sentAt: null, attempts: { lt: MAX_ATTEMPTS } },
    include: { member: { include: { branch: true } }, loans: { include: { item: true } } },
  });
  if (!notice) {
    throw new AppError("NOT_FOUND", { message: `No notice ${noticeId} is waiting`, requestId });
  }
  const { member, loans } = notice;
  const subject = match(notice.kind)
    .with(NoticeKind.DueSoon, () => `${loans.length} of your loans are due soon`)
    .with(NoticeKind.Overdue, () => `You owe ${formatMoney(member.fine)}`)
    .with(NoticeKind.Ready, () => `Your reservation is ready at ${member.branch.name}`)
    .exhaustive();
  const body = await renderTemplate(notice.kind, {
    language: member.language ?? member.branch.language,
    items: loans.map(({ item, due }) => ({ title: item.title, due: formatDate(due, "long") })),
    openingHours: member.branch.openingHours,
  });

  try {
    await match(member.channel)
      .with(Channel.Email, async () => await sendEmail({ to: member.email, subject, html: body.html }))
      .with(Channel.Text, async () => await sendText({ to: member.phone, text: body.text }))
      .with(Channel.Post, async () => await sendLetter({ address: member.address, pdf: body.pdf }))
      .exhaustive();
  } catch (error) {
    logger.warn({ noticeId, requestId, error }, "The notice was not delivered");
    await database.notice.update({ where: { id: noticeId }, data: { attempts: { increment: 1 } } });
    throw error;
  }

  return await database.transaction(async (tx) => {
    await audit(tx, { action: "notice.sent", memberId: member.id, noticeId, requestId });
    return tx.notice.update({ where: { id: noticeId }, data: { sentAt: now, subject } });
  });
}
