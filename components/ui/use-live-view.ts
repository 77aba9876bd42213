import { useEffect, useState, useSyncExternalStore } from "react";
import {
  LiveConnection,
  type LiveOptions,
  type LiveState,
} from "@/lib/client/workshop/live-connection";
import { onWake } from "@/lib/client/workshop/pause";

export interface LiveView<View> extends LiveState<View> {
  connection: LiveConnection<View>;
}

/** A workshop's view, kept up to date while the component is shown. The options are read once. */
export function useLiveView<View>(options: LiveOptions<View>): LiveView<View> {
  const [connection] = useState(() => new LiveConnection(options));
  useEffect(() => {
    const listening = new AbortController();
    connection.connect();
    onWake(() => connection.connect(), listening.signal);
    return () => {
      listening.abort();
      connection.stop();
    };
  }, [connection]);
  const read = (): LiveState<View> => connection.state;
  return { ...useSyncExternalStore(connection.subscribe, read, read), connection };
}
