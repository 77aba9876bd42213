import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import type { TraceProps } from "@/components/methods/shared/contract";
import { PoolingTrace } from "@/components/methods/shared/pooling-trace";
import { ShowAll } from "@/components/ui/text-link";
import type { NetworkModel } from "@/lib/engine/methods/network/model";
import { inputRows, queryRows } from "@/lib/methods/network/results/rows";
import { Explorer } from "./explorer";
import { QueryTrace } from "./network-results";

/** How each probability of one node was pooled. */
function NodeTrace(props: TraceProps<NetworkModel>): ReactNode {
  const { stored, study, item, maxRows, decisionCard } = props;
  const rows = inputRows(stored).filter(({ node }) => node.id === item);
  const { node } = rows[0] ?? notFound();
  return (
    <>
      <h2 className="lead">{node.name}</h2>
      {decisionCard}
      {rows.slice(0, maxRows).map(({ question, probability }) => (
        <PoolingTrace
          key={question.key}
          title={question.scale.description ?? ""}
          study={study}
          result={stored.result}
          question={question}
          pooled={probability}
        />
      ))}
      <ShowAll shown={maxRows} total={rows.length} href="?node&all=1" />
    </>
  );
}

export async function NetworkTrace(props: TraceProps<NetworkModel>): Promise<ReactNode> {
  const { stored, item, query, loadNextRound, decisionCard } = props;
  // A node may have the same id as a query, so a node's address ends in "?node".
  if (query.node !== undefined) return <NodeTrace {...props} />;
  const row = queryRows(stored).find(({ id }) => id === item) ?? notFound();
  return (
    <>
      <QueryTrace row={row} />
      <Explorer
        key={item}
        model={{ ...stored.model, given: undefined }}
        inputs={stored.result.inputs}
        query={row}
        next={await loadNextRound()}
      />
      {decisionCard}
    </>
  );
}
