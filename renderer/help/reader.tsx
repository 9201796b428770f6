import { Anchor, NavLink, Text, TextInput, Typography } from "@mantine/core";
import Markdown from "markdown-to-jsx/react";
import { type ComponentProps, createContext, type ReactNode, useContext, useEffect, useRef, useState } from "react";
import { fold, matcherFor } from "../../core/values/text.ts";
import { currentLanguage, t } from "../../core/values/translate.ts";
import { Hint } from "../components/hint.tsx";
import { About } from "./about.tsx";
import { MANUAL } from "./manual.ts";
import { slugOf } from "./topics.ts";

const TurnTo = createContext<(topic: string) => void>(() => {});

/** A link in the manual. Help works with no network, so a link to anything else stays plain text. */
function Link({ href = "", children }: ComponentProps<"a">): ReactNode {
  const turnTo = useContext(TurnTo);
  const [, page = "", heading = ""] = /^(?:([\w-]+)\.md)?(#.+)?$/.exec(href) ?? [];
  if (page ? !MANUAL.some(({ name }) => name === page) : !heading) return children;
  return (
    <Anchor
      href={href}
      inherit
      underline="always"
      onClick={(event) => {
        event.preventDefault();
        turnTo(page + heading);
      }}
    >
      {children}
    </Anchor>
  );
}

const OPTIONS = { slugify: slugOf, disableParsingRawHTML: true, overrides: { a: Link, img: () => null } };

export default function Reader({ topic }: { topic: string }): ReactNode {
  const [shown, setShown] = useState({ topic });
  const [search, setSearch] = useState("");
  const article = useRef<HTMLElement>(null);
  const page = MANUAL.find(({ name }) => name === shown.topic.split("#")[0]) ?? MANUAL[0];
  const turnTo = (to: string): void => setShown({ topic: to.startsWith("#") ? `${page?.name}${to}` : to });

  useEffect(() => {
    const heading = shown.topic.split("#")[1];
    article.current?.scrollTo(0, 0);
    if (heading) article.current?.querySelector(`#${CSS.escape(heading)}`)?.scrollIntoView();
    article.current?.focus({ preventScroll: true });
  }, [shown]);

  const matches = matcherFor(search);
  const found = search ? MANUAL.filter(({ text }) => matches(fold(text))) : MANUAL;
  return (
    <div className="help-pages">
      <nav aria-label={t("Pages of the manual")}>
        <TextInput
          type="search"
          mb="xs"
          aria-label={t("Search the manual")}
          placeholder={t("Search the manual")}
          value={search}
          onChange={(event) => setSearch(event.currentTarget.value)}
        />
        {found.map(({ name, title }) => (
          <NavLink
            key={name}
            component="button"
            py={4}
            lang="en-CA"
            label={title}
            active={name === page?.name}
            aria-current={name === page?.name ? "page" : undefined}
            onClick={() => turnTo(name)}
          />
        ))}
        {found.length === 0 && <Hint>{t("Nothing matches.")}</Hint>}
        <About />
      </nav>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys scroll it only if it can have the focus */}
      <article ref={article} tabIndex={0} data-autofocus aria-label={page?.title}>
        {currentLanguage() !== "en" && (
          <Text size="sm" c="dimmed" mb="sm">
            {t("The manual is in English only.")}
          </Text>
        )}
        <TurnTo value={turnTo}>
          <Typography lang="en-CA">
            <Markdown options={OPTIONS}>{page?.text ?? ""}</Markdown>
          </Typography>
        </TurnTo>
      </article>
    </div>
  );
}
