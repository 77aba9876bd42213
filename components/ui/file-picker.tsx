import { Upload } from "lucide-react";
import type { ReactNode } from "react";
import { buttonClass, type Look } from "./button";

/** The real input lies over a button's look, so it takes clicks, keys and dropped files alike. */
export function FilePicker({
  label,
  look = "primary",
  accept,
  disabled,
  onPick,
  onPickSeveral,
}: {
  label: string;
  look?: Look;
  accept: string;
  disabled?: boolean;
  onPick?: (file: File) => void;
  onPickSeveral?: (files: File[]) => void;
}): ReactNode {
  return (
    <label
      className={buttonClass(
        look,
        "relative has-disabled:opacity-50 has-focus-visible:outline-2 has-focus-visible:outline-accent has-focus-visible:outline-offset-2",
      )}
    >
      <Upload />
      {label}
      <input
        type="file"
        accept={accept}
        multiple={onPickSeveral !== undefined}
        disabled={disabled}
        className="absolute inset-0 size-full cursor-pointer opacity-0"
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          if (files[0]) onPick?.(files[0]);
          if (files[0]) onPickSeveral?.(files);
          // So that choosing the same file again, once it is mended, counts as a change.
          target.value = "";
        }}
      />
    </label>
  );
}
