import { Anchor, Box, Image, NavLink, Text, TextInput, Typography } from "@mantine/core";
import Markdown from "markdown-to-jsx/react";
import { type ComponentProps, createContext, type ReactNode, useContext, useEffect, useRef, useState } from "react";
import { fold, matcherFor } from "../../core/values/text.ts";
import { currentLanguage, t } from "../../core/values/translate.ts";
import { Hint } from "../components/hint.tsx";
import { About } from "./about.tsx";
import { resolvePath } from "./contents.ts";
import { guidesIn, type ManualPage, nameOf, pictureAt, REFERENCE } from "./manual.ts";
import { slugOf } from "./topics.ts";

/** The file of the page that is showing, and the way to show another. */
const Reading = createContext<{ path: string; turnTo(topic: string): void }>({ path: "", turnTo: () => {} });

const pageNamed = (name: string | undefined): ManualPage | undefined =>
  [...guidesIn(currentLanguage()), ...REFERENCE].find((page) => page.name === name);

/** A link in the manual. Help works with no network, so a link to anything else stays plain text. */
function Link({ href = "", children }: ComponentProps<"a">): ReactNode {
  const { path, turnTo } = useContext(Reading);
  const [, file, heading = ""] = /^([\w./-]+\.md)?(#.+)?$/.exec(href) ?? [];
  const page = nameOf(file ? resolvePath(path, file) : path);
  if (!(file || heading) || !pageNamed(page)) return children;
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

function Picture({ src = "", alt }: ComponentProps<"img">): ReactNode {
  const address = pictureAt(resolvePath(useContext(Reading).path, src));
  return address && <Image src={address} alt={alt} w="auto" maw="100%" radius="md" bd="1px solid var(--line)" />;
}

const OPTIONS = { slugify: slugOf, disableParsingRawHTML: true, overrides: { a: Link, img: Picture } };

export default function Reader({ topic }: { topic: string }): ReactNode {
  const [shown, setShown] = useState({ topic });
  const [search, setSearch] = useState("");
  const article = useRef<HTMLElement>(null);
  const page = pageNamed(shown.topic.split("#")[0]) ?? REFERENCE[0];
  const turnTo = (to: string): void => setShown({ topic: to });

  useEffect(() => {
    const heading = shown.topic.split("#")[1];
    article.current?.scrollTo(0, 0);
    if (heading) article.current?.querySelector(`#${CSS.escape(heading)}`)?.scrollIntoView();
    article.current?.focus({ preventScroll: true });
  }, [shown]);

  const matches = matcherFor(search);
  const parts = [
    { part: t("Guides"), pages: guidesIn(currentLanguage()) },
    { part: t("Rules and details"), pages: REFERENCE },
  ]
    .map(({ part, pages }) => ({ part, pages: search ? pages.filter(({ text }) => matches(fold(text))) : pages }))
    .filter(({ pages }) => pages.length > 0);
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
        {parts.map(({ part, pages }) => (
          <Box key={part} role="group" aria-label={part} mb="xs">
            <Text size="sm" fw={600} px="sm" py={4}>
              {part}
            </Text>
            {pages.map(({ name, title, language }) => (
              <NavLink
                key={name}
                component="button"
                py={4}
                lang={`${language}-CA`}
                label={title}
                active={name === page?.name}
                aria-current={name === page?.name ? "page" : undefined}
                onClick={() => turnTo(name)}
              />
            ))}
          </Box>
        ))}
        {parts.length === 0 && <Hint>{t("Nothing matches.")}</Hint>}
        <About />
      </nav>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys scroll it only if it can have the focus */}
      <article ref={article} tabIndex={0} data-autofocus aria-label={page?.title}>
        {currentLanguage() !== page?.language && (
          <Text size="sm" c="dimmed" mb="sm">
            {t("This page is in English only.")}
          </Text>
        )}
        <Reading value={{ path: page?.path ?? "", turnTo }}>
          <Typography lang={`${page?.language}-CA`}>
            <Markdown options={OPTIONS}>{page?.text ?? ""}</Markdown>
          </Typography>
        </Reading>
      </article>
    </div>
  );
}
