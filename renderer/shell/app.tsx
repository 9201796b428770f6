import { Button } from "@mantine/core";
import { useWindowEvent } from "@mantine/hooks";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect, useRef } from "react";
import { t } from "../../core/values/translate.ts";
import { SignIn } from "../access/sign-in.tsx";
import { call, showPayroll } from "../api/call.ts";
import { catchUp, notifyWarning, useRead } from "../api/queries.ts";
import { desktop } from "../api/transport.ts";
import { RecoveryKey } from "../backups/recovery-key.tsx";
import { Unlock } from "../backups/unlock.tsx";
import { Loaded } from "../components/loaded.tsx";
import { Empty, Screen } from "../components/screen.tsx";
import { Help } from "../help/help.tsx";
import { useFocusOnArrival } from "../navigation/focus.ts";
import { useKeys } from "../navigation/keys.ts";
import { navigate, useRoute } from "../navigation/router.ts";
import type { OpenPayroll } from "../session/access.ts";
import { PayrollContext, useMayVisit } from "../session/access.ts";
import { QuebecContext } from "../session/quebec.ts";
import { NewPayroll } from "../welcome/new-payroll.tsx";
import { Welcome } from "../welcome/welcome.tsx";
import { DesktopLink } from "./desktop/desktop-link.tsx";
import { Finder } from "./finder.tsx";
import { sections } from "./sections.tsx";
import { SideBar } from "./side-bar.tsx";
import { WorkInProgress } from "./work-in-progress.tsx";

async function currentPayroll({ signal }: { signal: AbortSignal }) {
  const payroll = await call("payroll.current", {});
  // An answer that was given up on may name a payroll that has since been closed.
  if (!signal.aborted) showPayroll(payroll?.path);
  return payroll;
}

function Shell({ company, folderWarning }: OpenPayroll): ReactNode {
  const route = useRoute();
  const mayVisit = useMayVisit();
  const all = sections().filter(({ path }) => mayVisit(path));
  const named = all.find((each) => each.path === route[0]);
  const section = named ?? all[0];
  // F5 is "previous employee", so it must never reload the page by mistake.
  useKeys({ F5: () => {}, F6: () => void navigate("employees") });
  useEffect(() => {
    document.title = [section?.title, company].filter(Boolean).join(" · ");
  }, [section?.title, company]);
  useEffect(() => {
    if (folderWarning) notifyWarning(folderWarning);
  }, [folderWarning]);
  const usesQuebec = useRead("company.usesQuebec", {}).data ?? false;
  const address = route.join("/");
  // biome-ignore lint/correctness/useExhaustiveDependencies: it is to run at each change of screen
  useEffect(() => void catchUp(), [address]);
  useWindowEvent("focus", () => void catchUp());
  const stage = useFocusOnArrival(address);
  return (
    <QuebecContext value={usesQuebec}>
      <div className="shell">
        <Button className="skip" onClick={() => stage.current?.focus()}>
          {t("Skip the side bar")}
        </Button>
        <SideBar current={section?.path} />
        <div className="stage" ref={stage} tabIndex={-1}>
          {section && (!named || mayVisit(address)) ? (
            <section.Screen route={named ? route.slice(1) : []} />
          ) : (
            <Screen title={section?.title ?? company}>
              <Empty
                title={t("This is not open to you")}
                note={t("Your supervisor can give you the privilege for it.")}
              />
            </Screen>
          )}
        </div>
        <Finder />
      </div>
    </QuebecContext>
  );
}

/**
 * The window of an open payroll. While it is locked, its screen stays under the sign-in, and starts afresh only for
 * another user.
 */
function Opened({ payroll }: { payroll: OpenPayroll }): ReactNode {
  const last = useRef(payroll);
  if (payroll.user) last.current = payroll;
  const { user } = last.current;
  return (
    <>
      {user && (
        <PayrollContext value={last.current}>
          <div inert={!payroll.user}>
            <Shell key={user.id} {...last.current} />
          </div>
        </PayrollContext>
      )}
      {!payroll.user && <SignIn payroll={payroll} lastUser={user?.id} />}
    </>
  );
}

export function App(): ReactNode {
  const payroll = useQuery({ queryKey: ["payroll.current"], queryFn: currentPayroll });
  const [first] = useRoute();
  return (
    <>
      <Loaded query={payroll}>
        {(open) => (open ? <Opened key={open.path} payroll={open} /> : first === "new" ? <NewPayroll /> : <Welcome />)}
      </Loaded>
      <Unlock />
      <RecoveryKey />
      <WorkInProgress />
      <Help isPayrollOpen={Boolean(payroll.data)} />
      {desktop && !payroll.isPending && (
        <PayrollContext value={payroll.data ?? undefined}>
          <DesktopLink key={payroll.data?.path} desktop={desktop} payroll={payroll.data} />
        </PayrollContext>
      )}
    </>
  );
}
