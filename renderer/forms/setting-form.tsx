import { Stack } from "@mantine/core";
import type { UseQueryResult } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { t } from "../../core/values/translate.ts";
import { notify } from "../api/queries.ts";
import { Loaded, Loading } from "../components/loaded.tsx";
import { Form, FormFailure, useEditor } from "./editor.tsx";

interface Props<Values> {
  save(values: Values): Promise<Values>;
  saved?: string;
  children(values: Values): ReactNode;
}

export function SettingFields<Values extends object>({
  initial,
  save,
  saved = t("Saved."),
  children,
}: Props<Values> & { initial: Values }): ReactNode {
  const editor = useEditor({ initial, save, valuesAfter: (after) => after, onSaved: () => notify(saved) });
  return (
    <Form editor={editor}>
      <Stack>
        <FormFailure />
        {children(editor.values)}
      </Stack>
    </Form>
  );
}

/** A form over something that is read whole and saved whole. */
export function SettingForm<Values extends object>({
  query,
  ...props
}: Props<Values> & { query: UseQueryResult<Values> }): ReactNode {
  // Another screen may hold a copy from before its own save, and saving over that would be refused as a conflict.
  const [isCurrent, setCurrent] = useState(false);
  if (!isCurrent && query.isFetching) return <Loading />;
  if (!isCurrent) setCurrent(true);
  return <Loaded query={query}>{(initial) => <SettingFields initial={initial} {...props} />}</Loaded>;
}
