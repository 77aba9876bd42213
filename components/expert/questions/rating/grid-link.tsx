import { Table2 } from "lucide-react";
import { type ComponentType, type ReactNode, useEffect } from "react";
import { screenLink } from "@/components/expert/state/use-screen";
import { buttonClass } from "@/components/ui/button";
import { useTranslator } from "@/components/ui/translator";
import { LazyCode } from "@/lib/client/lazy-code";

export const gridCode = new LazyCode<ComponentType>(
  async () => (await import("./grid-screen")).GridScreen,
);

export function GridLink(): ReactNode {
  const t = useTranslator();
  useEffect(() => {
    // Fetched ahead, while there is a connection, but not by phones, which do not show the link.
    if (matchMedia("(min-width: 48rem)").matches) gridCode.start();
  }, []);
  return (
    <a href={screenLink("table")} className={buttonClass("quiet", "ml-auto max-md:hidden")}>
      <Table2 />
      {t("answering.gridLink")}
    </a>
  );
}
