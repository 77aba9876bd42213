import { type ComponentType, type ReactNode, useEffect, useRef, useSyncExternalStore } from "react";
import { Notice } from "@/components/ui/notice";
import { useTranslator } from "@/components/ui/translator";
import type { LazyCode } from "@/lib/client/lazy-code";

/** As a page load would: start at the top, and let a screen reader say where we are. */
export function focusHeading(): void {
  const heading = document.querySelector<HTMLElement>("main h1");
  heading?.setAttribute("tabindex", "-1");
  heading?.focus({ preventScroll: true });
  scrollTo(0, 0);
}

interface LazyProps<Props> {
  code: LazyCode<ComponentType<Props>>;
  props: Props;
  /** For a whole screen: its heading until the code arrives. */
  title?: string;
}

/** Shows a component whose code is fetched apart, and until then says what is happening. */
export function Lazy<Props extends object>({ code, props, title }: LazyProps<Props>): ReactNode {
  const t = useTranslator();
  const Loaded = useSyncExternalStore(
    code.subscribe,
    () => code.value,
    () => undefined,
  );
  const failed = useSyncExternalStore(
    code.subscribe,
    () => code.failed,
    () => false,
  );
  const hadToWait = useRef(!Loaded);
  useEffect(() => code.start(), [code]);
  useEffect(() => {
    // The heading that had the focus has just been replaced.
    if (Loaded && title && hadToWait.current) focusHeading();
  }, [Loaded, title]);

  if (Loaded) return <Loaded {...props} />;
  return (
    <>
      {title && <h1 className="title px-1">{title}</h1>}
      {failed ? (
        <Notice tone="warn" urgent title={t("questionnaire.needsConnection")}>
          <p>{t("questionnaire.opensLater")}</p>
        </Notice>
      ) : (
        <p className="px-1 text-muted">{t("questionnaire.loading")}</p>
      )}
    </>
  );
}
