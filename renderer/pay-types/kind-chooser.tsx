import { TextInput, Title, UnstyledButton } from "@mantine/core";
import { IconSearch } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { useState } from "react";
import { fold, matcherFor } from "../../core/values/text.ts";
import { t } from "../../core/values/translate.ts";
import { Hint } from "../components/hint.tsx";
import type { Kind } from "./kinds.ts";
import { groupNames, useKinds } from "./kinds.ts";
/** The catalogue by group, narrowed as the clerk types. Enter takes the first that matches. */
export function KindChooser({
  withQuebec = true,
  onChoose,
}: {
  withQuebec?: boolean;
  onChoose(kind: Kind): void;
}): ReactNode {
  const [search, setSearch] = useState("");
  const all = useKinds().filter(({ name }) => withQuebec || !fold(name).includes("(quebec)"));
  const matches = matcherFor(search);
  const byName = all.filter(
    ({ name, id, calculator }) => !search || matches(fold(`${name} ${id.replaceAll("-", " ")} ${calculator ?? ""}`)),
  );
  const found =
    byName.length > 0 ? byName : all.filter(({ name, explanation }) => matches(fold(`${name} ${explanation}`)));
  const groups = Object.entries(groupNames())
    .map(([group, title]) => ({ title, kinds: found.filter((kind) => kind.group === group) }))
    .filter(({ kinds }) => kinds.length > 0);
  const first = groups[0]?.kinds[0];
  return (
    <>
      <TextInput
        type="search"
        data-autofocus
        label={t("What is it?")}
        placeholder={t("Company car, tips, RRSP, garnishment…")}
        leftSection={<IconSearch size={16} />}
        value={search}
        onChange={(event) => setSearch(event.currentTarget.value)}
        onKeyDown={({ key }) => key === "Enter" && search && first && onChoose(first)}
      />
      <div className="kind-list">
        <div>
          {groups.map(({ title, kinds }) => (
            <section key={title} aria-label={title}>
              <Title order={3}>{title}</Title>
              {kinds.map((kind) => (
                <UnstyledButton key={kind.id} title={kind.explanation} onClick={() => onChoose(kind)}>
                  {kind.name}
                </UnstyledButton>
              ))}
            </section>
          ))}
        </div>
        {search && !first && <Hint>{t("Nothing has that name. Try another word, or make a custom one.")}</Hint>}
      </div>
    </>
  );
}
