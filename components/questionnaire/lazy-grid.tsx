import { Table2 } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { buttonClass } from "@/components/ui/button";
import { screenLink } from "./use-screen";

// The grid is for wide screens, so a phone on a poor line never has to fetch it.
const loadGrid = (): Promise<typeof import("./grid-screen")> => import("./grid-screen");

export function GridLink(): ReactNode {
  useEffect(() => {
    // Fetched ahead, while there is still a connection.
    if (matchMedia("(min-width: 48rem)").matches) loadGrid().catch(() => {});
  }, []);
  return (
    <a href={screenLink("table")} className={buttonClass("quiet", "ml-auto max-md:hidden")}>
      <Table2 />
      Rate all items in a table
    </a>
  );
}

export function LazyGridScreen(): ReactNode {
  const [content, setContent] = useState<ReactNode>(null);
  useEffect(() => {
    loadGrid().then(
      ({ GridScreen }) => setContent(<GridScreen />),
      () =>
        setContent(
          <p>The table needs a connection to open. You can still rate the items one by one, under All sections.</p>,
        ),
    );
  }, []);
  return (
    <>
      <h1 className="title px-1">Rate all items</h1>
      {content}
    </>
  );
}
