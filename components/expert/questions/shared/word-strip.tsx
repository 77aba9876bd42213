import clsx from "clsx";
import {
  type CSSProperties,
  type PointerEvent,
  type ReactNode,
  useId,
  useRef,
  useState,
} from "react";
import { useTranslator } from "@/components/ui/translator";
import { isScored, positionsBetween } from "@/lib/client/answer-forms/shared/word-span";
import type { Scale, Term } from "@/lib/engine/fuzzy/scale";

/** How many fit across a phone: scores alone, words in a single row, and words in several. */
const MAX_SCORES_IN_ROW = 10;
const MAX_WORDS_IN_ONLY_ROW = 5;
const MAX_WORDS_IN_ROW = 4;
/** A tap that slips over the edge of its word is no drag. */
const MIN_DRAG_PX = 24;

interface WordStripProps {
  scale: Scale;
  /** The id of the chosen word. */
  chosen: string | undefined;
  /** The positions of the words that a wider answer covers. */
  covered: readonly number[];
  /** A few characters to show under a word. */
  captionOf?: (term: Term) => string;
  onChoose: (term: Term) => void;
  /** Called with the words that a drag has passed over. Without it, nothing can be dragged. */
  onSpan?: (terms: Term[]) => void;
}

function columnsFor(count: number, maxInRow: number): number {
  if (count <= MAX_WORDS_IN_ONLY_ROW) return count;
  return Math.ceil(count / Math.ceil(count / maxInRow));
}

function wordAt({ clientX, clientY, currentTarget }: PointerEvent): number {
  const under = document.elementFromPoint(clientX, clientY);
  return [...currentTarget.children].findIndex((word) => word.contains(under));
}

/** A scale's words side by side. A tap chooses one, and a drag along them gives a range. */
export function WordStrip({
  scale,
  chosen,
  covered,
  captionOf,
  onChoose,
  onSpan,
}: WordStripProps): ReactNode {
  const t = useTranslator();
  const name = useId();
  const { terms } = scale;
  const start = useRef<{ word: number; x: number; y: number }>(null);
  const [dragged, setDragged] = useState<number[]>([]);
  // A quick flick can end before its last move has been rendered.
  const latest = useRef(dragged);
  const show = (positions: number[]): void => {
    latest.current = positions;
    setDragged(positions);
  };
  const hasScores = isScored(scale);
  const hasOnlyScores = hasScores && terms.length > MAX_WORDS_IN_ONLY_ROW;
  const columns = columnsFor(terms.length, hasOnlyScores ? MAX_SCORES_IN_ROW : MAX_WORDS_IN_ROW);

  const grab = (event: PointerEvent): void => {
    const word = wordAt(event);
    const canDrag = onSpan && event.button === 0 && word >= 0;
    start.current = canDrag ? { word, x: event.clientX, y: event.clientY } : null;
  };
  const drag = (event: PointerEvent): void => {
    const from = start.current;
    if (!from || event.buttons === 0) return;
    const word = wordAt(event);
    if (word < 0) return;
    const isFar = Math.hypot(event.clientX - from.x, event.clientY - from.y) >= MIN_DRAG_PX;
    const isDrag = isFar && word !== from.word;
    // Only now, since a captured pointer's click would miss the radio button.
    if (isDrag) event.currentTarget.setPointerCapture(event.pointerId);
    show(isDrag ? positionsBetween(from.word, word) : []);
  };
  const letGo = (): void => {
    start.current = null;
    show([]);
  };
  const drop = (): void => {
    const spanned = terms.filter((_, position) => latest.current.includes(position));
    if (spanned.length > 0) onSpan?.(spanned);
    letGo();
  };

  const isDragging = dragged.length > 0;
  return (
    <div
      role="radiogroup"
      aria-label={t("answering.bestWord")}
      className="flex touch-pan-y touch-pinch-zoom select-none flex-wrap gap-px overflow-hidden rounded-lg bg-edge/40 ring-1 ring-edge/60"
      // Too wide for one more in the row, while a long word can still take room from short ones.
      style={{ "--word-width": `${100 / (columns + 1)}%` } as CSSProperties}
      onPointerDown={grab}
      onPointerMove={drag}
      onPointerUp={drop}
      onPointerCancel={letGo}
    >
      {terms.map((term, position) => {
        const isChosen = term.id === chosen && !isDragging;
        const isCovered = (isDragging ? dragged : covered).includes(position);
        return (
          <label
            key={term.id}
            title={term.description}
            className={clsx(
              "relative flex min-h-11 max-w-full grow basis-(--word-width) flex-col justify-center px-0.5 text-center text-xs leading-tight sm:min-h-12 sm:basis-0 sm:px-1.5 sm:py-1",
              "-outline-offset-4 outline-current has-focus-visible:outline-2",
              isChosen || isCovered
                ? "bg-accent text-on-accent forced-colors:border-4"
                : "bg-surface hover:bg-sunken",
            )}
          >
            <input
              type="radio"
              name={name}
              className="absolute inset-0 size-full cursor-pointer appearance-none opacity-0"
              checked={term.id === chosen}
              onChange={() => onChoose(term)}
            />
            {hasScores && <span className="font-semibold text-base leading-tight">{term.id} </span>}
            <span
              className={clsx(
                hasOnlyScores && "max-sm:sr-only",
                !hasScores && "font-medium sm:text-sm",
              )}
            >
              {term.name}
            </span>
            {captionOf && <span> {captionOf(term)}</span>}
          </label>
        );
      })}
    </div>
  );
}
