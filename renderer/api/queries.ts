import { notifications } from "@mantine/notifications";
import {
  keepPreviousData,
  notifyManager,
  type Query,
  QueryClient,
  type UseQueryResult,
  useMutation,
  useQuery,
} from "@tanstack/react-query";
import { createElement, Fragment } from "react";
import type { CommandName, Input, Output } from "../../core/api.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { callStamped, SIGNED_OUT } from "./call.ts";
import { isFresh, type Stamp } from "./freshness.ts";

export const queryClient = new QueryClient({
  defaultOptions: {
    // Nothing is kept once its screen has gone, so a form never opens on an old copy. The payroll needs no network.
    queries: { retry: false, gcTime: 0, networkMode: "always" },
    mutations: { networkMode: "always" },
  },
});

interface ReadOptions {
  /** Shows the last answer while the next is on its way. */
  keepLast?: boolean;
  /** Options for an answer that is costly to make, so that it is not read again while it is shown. */
  once?: boolean;
  enabled?: boolean;
}

const stamps = new WeakMap<object, Stamp>();

async function readAndStamp<Name extends CommandName>(name: Name, input: Input<Name>): Promise<Output<Name>> {
  const query = queryClient.getQueryCache().find({ queryKey: [name, input] });
  const { result, stamp } = await callStamped(name, input);
  if (query) stamps.set(query, stamp);
  return result;
}

export function useRead<Name extends CommandName>(
  name: Name,
  input: Input<Name>,
  { keepLast, once, enabled }: ReadOptions = {},
): UseQueryResult<Output<Name>> {
  return useQuery({
    queryKey: [name, input],
    enabled,
    queryFn: () => readAndStamp(name, input),
    placeholderData: keepLast ? keepPreviousData : undefined,
    staleTime: once ? "static" : 0,
  });
}

function readAgain(isChosen: (query: Query) => boolean): Promise<void> {
  // Left alone, a first reading that is under way would be kept, though it may be from before the change.
  void queryClient.cancelQueries({
    predicate: (query) => isChosen(query) && query.state.data === undefined && query.isActive() && !query.isStatic(),
  });
  return queryClient.invalidateQueries({ predicate: isChosen });
}

const mayHaveChanged = (query: Query): boolean =>
  query.state.status !== "success" || query.state.isInvalidated || !isFresh(stamps.get(query));

/** Reads again whatever on the screen may have changed. `except` is for an answer that the caller has put right itself. */
export const refresh = (except?: CommandName): Promise<void> =>
  readAgain((query) => query.queryKey[0] !== except && mayHaveChanged(query));

/** Asks whether another window or program has changed the payroll, and reads again what that has put out of date. */
export async function catchUp(): Promise<void> {
  // If this fails, so will the screen's own readings, which say why.
  await callStamped("payroll.current", {}).catch(() => {});
  await readAgain((query) => query.state.status === "success" && stamps.has(query) && !isFresh(stamps.get(query)));
}

/** Waits until the answers that have come are on the screen, which is a moment after they are stored. */
export const drawn = (): Promise<void> => new Promise((resolve) => notifyManager.schedule(resolve));

export const notify = (message: string): void => void notifications.show({ message });
/** Shows a warning until it is closed. */
export const notifyWarning = (message: string): void =>
  void notifications.show({ id: message, color: "yellow", message, autoClose: false });
export function notifyFailure(error: Error): void {
  const lacksRates = error instanceof Refusal && error.code === "no-rates";
  const link = createElement(
    "a",
    { href: "#/utilities/rates", style: { display: "block", color: "inherit" } },
    t("Open the tax rates"),
  );
  notifications.show({
    color: "red",
    message: createElement(Fragment, null, error.message, lacksRates && link),
    autoClose: lacksRates ? 30_000 : 12_000,
  });
}

export interface Action<Argument> {
  run(argument: Argument): void;
  running: boolean;
}

/** Work that a button starts. It cannot be started twice at once, and a refusal is shown. */
export function useAction<Argument = void>(work: (argument: Argument) => Promise<unknown>): Action<Argument> {
  const { mutate, isPending } = useMutation({
    mutationFn: work,
    onError: notifyFailure,
    onSettled: () => void refresh(),
  });
  return { run: (argument) => (isPending ? undefined : mutate(argument)), running: isPending };
}

/** Reads one command's answers again, whether or not they are known to have changed. */
export const reread = (name: CommandName): Promise<void> => readAgain(({ queryKey }) => queryKey[0] === name);

window.addEventListener(SIGNED_OUT, () => void reread("payroll.current"));
