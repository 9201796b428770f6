import { useCallback, useEffect, useRef, useState } from "react";
import { drawn, queryClient } from "./queries.ts";

/** Whether something on the screen is known to be out of date, and its new answer is on its way. */
const isRefreshing = (): boolean =>
  queryClient.isFetching({ predicate: ({ state }) => state.isInvalidated && state.data !== undefined }) > 0;

/**
 * For whatever opens a dialog on a record. Just after a save the screen still shows the old record, so `open` waits
 * until the new one is drawn. Give it the record's key, and have it look the record up. The function never changes.
 */
export function useWhenFresh<Key = void>(open: (key: Key) => void): (key: Key) => void {
  const latest = useRef(open);
  latest.current = open;
  const [asked, setAsked] = useState<{ key: Key; isDue: boolean }>();
  useEffect(() => {
    if (!asked) return;
    if (asked.isDue) {
      setAsked(undefined);
      latest.current(asked.key);
      return;
    }
    const check = (): void => {
      if (!isRefreshing())
        void drawn().then(() => setAsked((now) => (now === asked ? { ...asked, isDue: true } : now)));
    };
    check();
    return queryClient.getQueryCache().subscribe(check);
  }, [asked]);
  return useCallback((key) => (isRefreshing() ? setAsked({ key, isDue: false }) : latest.current(key)), []);
}
