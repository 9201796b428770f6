import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect } from "react";
import { call, showPayroll } from "../api/call.ts";
import { Loaded } from "../components/loaded.tsx";
import { NewPayroll } from "../welcome/new-payroll.tsx";
import { Welcome } from "../welcome/welcome.tsx";
import { Finder } from "./finder.tsx";
import { useKeys } from "./keys.ts";
import { navigate, useRoute } from "./router.ts";
import { sections } from "./sections.tsx";
import { SideBar } from "./side-bar.tsx";
import { WorkInProgress } from "./work-in-progress.tsx";

async function currentPayroll() {
  const payroll = await call("payroll.current", {});
  showPayroll(payroll?.path);
  return payroll;
}

function OpenPayroll({ company, path }: { company: string; path: string }): ReactNode {
  const [first, ...rest] = useRoute();
  const all = sections();
  const section = all.find((each) => each.path === first) ?? all[0];
  // F5 is "previous employee", so it must never reload the page by mistake.
  useKeys({ F5: () => {}, F6: () => void navigate("employees") });
  useEffect(() => {
    document.title = `${section.title} · ${company}`;
  }, [section.title, company]);
  return (
    <div className="shell">
      <SideBar company={company} path={path} current={section.path} />
      <section.Screen route={rest} />
      <Finder />
    </div>
  );
}

export function App(): ReactNode {
  const payroll = useQuery({ queryKey: ["payroll.current"], queryFn: currentPayroll });
  const [first] = useRoute();
  return (
    <>
      <Loaded query={payroll}>
        {(open) => (open ? <OpenPayroll key={open.path} {...open} /> : first === "new" ? <NewPayroll /> : <Welcome />)}
      </Loaded>
      <WorkInProgress />
    </>
  );
}
