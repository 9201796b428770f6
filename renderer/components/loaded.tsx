import { Center, Loader } from "@mantine/core";
import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { Notice } from "./notice.tsx";

export const Loading = (): ReactNode => (
  <Center p="xl">
    <Loader size="sm" role="status" aria-label={t("Loading")} />
  </Center>
);

/** Shows a query's answer. One that fails on being read again keeps its last answer, and so any typing in it. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: UseQueryResult<Data>;
  children(data: Data): ReactNode;
}): ReactNode {
  if (query.data !== undefined) return children(query.data);
  if (query.error) return <Notice kind="error">{query.error.message}</Notice>;
  return <Loading />;
}
