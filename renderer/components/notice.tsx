import { Alert } from "@mantine/core";
import { IconAlertCircle, IconAlertTriangle, IconCircleCheck } from "@tabler/icons-react";
import type { ReactNode } from "react";

const KINDS = {
  error: { color: "red", Icon: IconAlertCircle },
  warning: { color: "yellow", Icon: IconAlertTriangle },
  success: { color: "pine", Icon: IconCircleCheck },
};

export function Notice({ kind, children }: { kind: keyof typeof KINDS; children: ReactNode }): ReactNode {
  const { color, Icon } = KINDS[kind];
  return (
    <Alert color={color} icon={<Icon size={18} />} py="xs" role={kind === "error" ? "alert" : "status"}>
      {children}
    </Alert>
  );
}
