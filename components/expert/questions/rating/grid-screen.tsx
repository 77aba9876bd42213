import { type ClipboardEvent, type KeyboardEvent, type ReactNode, useMemo, useState } from "react";
import { TermMeanings } from "@/components/expert/questions/shared/term-fields";
import { setAnswer, useFromOutbox } from "@/components/expert/state/outbox-context";
import { screenLink } from "@/components/expert/state/use-screen";
import { AttachmentLinks } from "@/components/ui/attachment-links";
import { Button, buttonClass } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { ItemTexts } from "@/components/ui/item-texts";
import { LinkedText } from "@/components/ui/linked-text";
import { Notice } from "@/components/ui/notice";
import { useTranslator } from "@/components/ui/translator";
import { offerInWords } from "@/lib/client/answer-forms/rating/offered-cell";
import { sectionTitle } from "@/lib/engine/localised/labels";
import { type RatingSection, scalesIn } from "@/lib/engine/questions/questionnaire";
import { type Grid, placeBlock } from "@/lib/shared/paste-block";
import { enterCell, GridCell } from "./grid-cell";
import { GridNoChange } from "./grid-no-change";

function placeOf(target: EventTarget): [row: number, column: number] | undefined {
  const [row, column] = (target as HTMLElement).dataset.cell?.split(",").map(Number) ?? [];
  return row === undefined || column === undefined ? undefined : [row, column];
}

/**
 * Left and right leave a cell only from its ends, or while all of it is selected, so they still
 * edit text.
 */
function direction({
  key,
  shiftKey,
  target,
}: KeyboardEvent): [down: number, across: number] | undefined {
  const { selectionStart, selectionEnd, value } = target as HTMLInputElement;
  if (key === "Enter") return [shiftKey ? -1 : 1, 0];
  if (shiftKey) return undefined;
  if (key === "ArrowDown" || key === "ArrowUp") return [key === "ArrowUp" ? -1 : 1, 0];
  if (key === "ArrowLeft" && selectionStart === 0) return [0, -1];
  return key === "ArrowRight" && selectionEnd === value.length ? [0, 1] : undefined;
}

const kbd = (keys: ReactNode): ReactNode => <kbd>{keys}</kbd>;

function RowHeading({ section }: { section: RatingSection }): ReactNode {
  const t = useTranslator();
  const { key, item, title, trail, reference, texts, supposing } = section;
  const attachments = useFromOutbox(({ view }) => view.attachments);
  return (
    <th scope="row" className="pt-2 font-normal">
      {reference && <span className="text-muted">{reference} </span>}
      <a href={screenLink(key)} className="link">
        {title}
      </a>
      <p className="text-muted text-xs">
        {trail
          .slice(0, -1)
          .map(({ name }) => name)
          .join(" › ")}
      </p>
      {section.description && (
        <p className="whitespace-pre-line text-xs">
          <LinkedText text={section.description} />
        </p>
      )}
      <ItemTexts title={title} texts={texts} small />
      <AttachmentLinks attachments={attachments.filter((file) => file.item === item)} />
      {supposing && (
        <>
          <p className="font-medium">{t("answering.withControl", { name: supposing.name })}</p>
          {supposing.description && <p className="text-muted text-xs">{supposing.description}</p>}
          <GridNoChange section={section} />
        </>
      )}
    </th>
  );
}

export function GridScreen(): ReactNode {
  const t = useTranslator();
  const outbox = useFromOutbox((own) => own);
  const { sections, scales, grid } = useMemo(() => {
    const rated = outbox.view.sections.filter((section) => section.kind === "rate");
    const columns = scalesIn(rated);
    const cells: Grid = rated.map(({ questions }) =>
      columns.map(({ id }) => questions.find(({ scale }) => scale.id === id)),
    );
    return { sections: rated, scales: columns, grid: cells };
  }, [outbox]);
  const hasTexts = sections.some(({ texts, description }) => texts || description);
  const { offeredForms } = outbox.view;
  const [pasted, setPasted] = useState<{ message: string; undo?: () => void } | null>(null);

  const move = (event: KeyboardEvent): void => {
    const from = placeOf(event.target);
    const step = direction(event);
    if (!from || !step) return;
    event.preventDefault();
    const [down, across] = step;
    let [row, column] = from;
    let cell: HTMLElement | null = null;
    // Values known from data have no cell, and are stepped over.
    while (!cell && grid[row] && scales[column]) {
      row += down;
      column += across;
      cell = event.currentTarget.querySelector(`[data-cell="${row},${column}"]`);
    }
    cell?.focus();
  };

  const paste = (event: ClipboardEvent): void => {
    const place = placeOf(event.target);
    const text = event.clipboardData.getData("text/plain");
    if (!place || !/[\t\r\n]/.test(text.trimEnd())) return;
    event.preventDefault();
    const placement = placeBlock(grid, ...place, text);
    if (!placement.ok) {
      setPasted({ message: placement.inWords(t) });
      return;
    }
    const { store } = outbox;
    const before = placement.cells.map(({ question: { key } }) => ({
      key,
      answer: store.entry(key)?.answer ?? null,
      draft: store.draft(key),
    }));
    outbox.change(() => {
      for (const { question, text: cell } of placement.cells) {
        enterCell(outbox, question, cell, store.entry(question.key)?.answer ?? null, t);
        store.changedFromOutside(question.key);
      }
    });
    const unread = before.filter(({ key }) => store.draft(key)).length;
    const undo = (): void => {
      outbox.change(() => {
        for (const { key, answer, draft } of before) setAnswer(store, key, answer, draft);
      });
      setPasted(null);
    };
    setPasted({
      message: t("answering.pasted", { count: before.length, unread }),
      undo,
    });
  };

  return (
    <>
      <h1 className="title px-1">{t("answering.gridTitle")}</h1>
      <div className="space-y-2 px-1">
        <p>
          {offeredForms ? offerInWords(offeredForms, t) : t.rich("answering.gridHelp", { kbd })}{" "}
          {t.rich("answering.gridNonAnswers", { kbd })}
        </p>
        <p className="hint">{t("answering.gridKeys")}</p>
        <Disclosure label={t("answering.meanings")}>
          <div className="grid gap-6 md:grid-cols-3">
            {scales.map((scale) => (
              <div key={scale.id} className="space-y-2">
                <h2 className="font-semibold">{scale.name}</h2>
                <p className="text-sm">{scale.description}</p>
                <TermMeanings scale={scale} />
              </div>
            ))}
          </div>
        </Disclosure>
      </div>
      <div className="card max-md:overflow-x-auto">
        <table
          className="w-full min-w-160 table-fixed text-left text-sm"
          onKeyDown={move}
          onPaste={paste}
        >
          <thead className="bg-surface md:sticky md:top-15">
            <tr>
              <th className={hasTexts ? "w-2/5 py-2" : "py-2"}>{t("answering.item")}</th>
              {scales.map(({ id, name, min, max }) => (
                <th key={id} className="py-2 pl-3">
                  {name}{" "}
                  <span className="whitespace-nowrap font-normal text-muted">
                    {t("notation.span", { low: t.number(min), high: t.number(max) })}
                  </span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody className="align-top">
            {sections.map((section, row) => (
              <tr key={section.key}>
                <RowHeading section={section} />
                {scales.map(({ id, name }, column) => {
                  const question = grid[row]?.[column];
                  return (
                    <td key={id} className="pl-3">
                      {question ? (
                        <GridCell
                          question={question}
                          label={`${sectionTitle(section, t)}: ${name}`}
                          row={row}
                          column={column}
                        />
                      ) : (
                        <p className="py-2.5 text-muted">{t("answering.known")}</p>
                      )}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {pasted && (
        <div className="sticky bottom-2 rounded-xl shadow-lg">
          <Notice tone={pasted.undo ? "info" : "warn"} urgent>
            <div className="flex items-center gap-2">
              <p className="flex-1">{pasted.message}</p>
              {pasted.undo && <Button onClick={pasted.undo}>{t("answering.undo")}</Button>}
              <Button onClick={() => setPasted(null)}>{t("answering.close")}</Button>
            </div>
          </Notice>
        </div>
      )}
      <nav aria-label={t("answering.sections")} className="flex justify-between gap-2">
        <a href={screenLink("sections")} className={buttonClass()}>
          {t("answering.allSections")}
        </a>
        <a href={screenLink("review")} className={buttonClass("primary")}>
          {t("answering.review")}
        </a>
      </nav>
    </>
  );
}
