import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef, useState } from "react";
import { useWarnOnLeaving } from "@/components/ui/use-warn-on-leaving";

interface CellEditorProps {
  label: string;
  initial: string;
  /** Whether the arrows leave the cell, as they do where typing replaced its text. */
  arrowsLeave: boolean;
  /** The editor is wider than a figure's cell, and grows to the left of it. */
  alignRight: boolean;
  /** Takes the text, or returns why it cannot. `press` is the key that ended the typing. */
  onDone: (text: string, press?: KeyboardEvent) => string | undefined;
  onCancel: () => void;
}

/** Keeps its text to itself until it is done, so that a keystroke draws nothing else. */
export function CellEditor(props: CellEditorProps): ReactNode {
  const { label, initial, arrowsLeave, alignRight, onDone, onCancel } = props;
  const [text, setText] = useState(initial);
  const [error, setError] = useState<string>();
  const field = useRef<HTMLTextAreaElement>(null);
  const hasEnded = useRef(false);
  const errorId = useId();

  useEffect(() => {
    const end = field.current?.value.length ?? 0;
    field.current?.focus();
    field.current?.setSelectionRange(end, end);
  }, []);
  useWarnOnLeaving(true);

  const finish = (press?: KeyboardEvent): void => {
    if (hasEnded.current) return;
    // Finishing moves the focus, which would finish again.
    hasEnded.current = true;
    const problem = onDone(text, press);
    hasEnded.current = problem === undefined;
    setError(problem);
  };
  const onKeyDown = (event: KeyboardEvent<HTMLTextAreaElement>): void => {
    event.stopPropagation();
    const { key, altKey, shiftKey, nativeEvent, currentTarget } = event;
    if (nativeEvent.isComposing) return;
    if (key === "Escape") {
      hasEnded.current = true;
      onCancel();
    } else if (key === "Enter" && (altKey || shiftKey)) {
      event.preventDefault();
      const { selectionStart, selectionEnd } = currentTarget;
      currentTarget.setRangeText("\n", selectionStart, selectionEnd, "end");
      setText(currentTarget.value);
    } else if (key === "Enter" || key === "Tab" || (arrowsLeave && key.startsWith("Arrow"))) {
      event.preventDefault();
      finish(event);
    }
  };

  return (
    <div className={`absolute top-0 z-10 min-w-full ${alignRight ? "right-0" : "left-0"}`}>
      <textarea
        ref={field}
        aria-label={label}
        aria-invalid={error !== undefined}
        aria-describedby={error && errorId}
        enterKeyHint="done"
        className="field-sizing-content block max-h-48 min-h-14 w-full resize-none bg-surface px-2 py-1.5 font-normal text-base shadow-lg outline-2 outline-accent -outline-offset-2 aria-invalid:outline-bad sm:text-sm"
        value={text}
        onChange={({ target }) => setText(target.value)}
        onKeyDown={onKeyDown}
        onBlur={() => finish()}
      />
      {error && (
        <p
          id={errorId}
          role="alert"
          className="w-56 min-w-full bg-bad-soft p-2 text-left font-normal text-bad shadow-lg"
        >
          {error}
        </p>
      )}
    </div>
  );
}
