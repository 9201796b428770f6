import { Table, type TableProps } from "@mantine/core";
import type { CSSProperties, ReactNode } from "react";

/** A table of fields. In a small window it scrolls sideways in its own box, and is never squeezed below `leastWidth`. */
export const WideTable = ({ leastWidth, ...table }: TableProps & { leastWidth: number }): ReactNode => (
  <div className="wide-table" style={{ "--least-width": `${leastWidth}px` } as CSSProperties}>
    <Table withRowBorders={false} horizontalSpacing={4} layout="fixed" {...table} />
  </div>
);
