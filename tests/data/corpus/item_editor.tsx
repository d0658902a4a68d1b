import { $, match, P } from "@tenon/tenon";
import { useForm, useState } from "./hooks.ts";
import { Button, Dialog, Field, Input, Spinner, Stack, Switch, Tabs, Text, t } from "./kit.tsx";
import { AudioEditor, BookEditor, CoverPicker, ShelfPicker } from "./editors.tsx";
import { AudioItem, BookItem, Done, Failed, Role, useSave, useShelves } from "./model.ts";
import { isIsbn, required, trimmed } from "./validation.ts";

export function ItemEditor({ item, staff, isOpen, onClose, onSaved }) {
  const [tab, setTab] = useState("details");
  const [isConfirming, setConfirming] = useState(false);
  const shelves = useShelves(item.branchId);
  const save = useSave(item.id);
  const form = useForm({
    title: { initial: item.title, clean: trimmed, check: required },
    isbn: { initial: item.isbn ?? "", clean: trimmed, check: (text) => !text || isIsbn(text) },
    shelfId: { initial: item.shelfId },
    isReference: { initial: item.isReference },
  });
  const canWithdraw = match(staff.role)
    .with(Role.Manager, Role.Cataloguer, () => true)
    .otherwise(() => false);

  const submit = () =>
    form.submit(async (values) => {
      const saved = await save({ ...values, isbn: values.isbn || null, version: item.version });
      onSaved(saved);
      onClose();
    });

  return (
    <Dialog open={isOpen} title={t("editor.title", { title: item.title })} onDismiss={onClose}>
      <Tabs value={tab} onChange={setTab} names={["details", "place", "cover"]} />
      {match(tab)
        .with("details", () => (
          <Stack gap={12}>
            <Field label={t("editor.name")} error={form.errors.title}>
              <Input autoFocus {...form.field("title")} />
            </Field>
            <Field label={t("editor.isbn")} error={form.errors.isbn} hint={t("editor.isbn.hint")}>
              <Input inputMode="numeric" maxLength={17} {...form.field("isbn")} />
            </Field>
            {match(item)
              .with(P.instanceOf(BookItem), (book) => <BookEditor book={book} form={form} />)
              .with(P.instanceOf(AudioItem), (audio) => <AudioEditor audio={audio} form={form} />)
              .otherwise(() => null)}
          </Stack>
        ))
        .with("place", () => (
          <Stack gap={12}>
            {match(shelves)
              .with(Done($()), (all) => <ShelfPicker shelves={all} {...form.field("shelfId")} />)
              .with(Failed($()), (error) => <Text tone="bad">{error.message}</Text>)
              .otherwise(() => <Spinner />)}
            <Switch label={t("editor.reference")} {...form.field("isReference")} />
          </Stack>
        ))
        .with("cover", () => <CoverPicker itemId={item.id} current={item.coverUrl} />)
        .exhaustive()}
      <Stack direction="row" justify="end" gap={8}>
        {match({ canWithdraw, isConfirming })
          .with({ canWithdraw: false }, () => null)
          .with({ isConfirming: true }, () => (
            <Button tone="bad" onPress={() => save({ withdrawn: true }).then(onClose)}>
              {t("editor.withdraw.confirm")}
            </Button>
          ))
          .otherwise(() => (
            <Button variant="quiet" onPress={() => setConfirming(true)}>
              {t("editor.withdraw")}
            </Button>
          ))}
        <Button variant="quiet" onPress={onClose}>{t("common.cancel")}</Button>
        <Button busy={form.isSubmitting} onPress={submit}>{t("common.save")}</Button>
      </Stack>
    </Dialog>
  );
}
