import { ActionIcon, Popover } from "@mantine/core";
import { DatePicker } from "@mantine/dates";
import { IconCalendar } from "@tabler/icons-react";
import { today } from "../../core/values/dates.ts";
import { currentLanguage, t } from "../../core/values/translate.ts";
import "dayjs/locale/fr-ca";
import type { ReactNode } from "react";

interface Props {
  /** The date to open on, if the field holds one. */
  date: string | undefined;
  isOpen: boolean;
  onOpen(): void;
  /** `returnsFocus` is false when the user has clicked somewhere else. */
  onClose(returnsFocus: boolean): void;
  onPick(date: string): void;
}

/** The button in a date field, and the calendar that it opens. It is no Tab stop: the field opens it with Alt+Down. */
export const Calendar = ({ date, isOpen, onOpen, onClose, onPick }: Props): ReactNode => (
  <Popover
    opened={isOpen}
    onDismiss={() => onClose(false)}
    position="bottom-end"
    shadow="md"
    zIndex={500}
    transitionProps={{ duration: 0 }}
    trapFocus
  >
    <Popover.Target>
      <ActionIcon
        variant="subtle"
        color="gray"
        size={24}
        tabIndex={-1}
        aria-label={t("Calendar")}
        data-escape-clicks={isOpen || undefined}
        onClick={() => (isOpen ? onClose(true) : onOpen())}
      >
        <IconCalendar size={16} />
      </ActionIcon>
    </Popover.Target>
    <Popover.Dropdown p="xs">
      <DatePicker
        locale={currentLanguage() === "fr" ? "fr-ca" : "en"}
        firstDayOfWeek={0}
        weekendDays={[]}
        hideOutsideDates
        highlightToday
        value={date ?? null}
        defaultDate={date}
        onChange={(picked) => picked && onPick(picked)}
        getDayProps={(day) => ({ "data-autofocus": day === (date ?? today()) || undefined })}
        ariaLabels={{
          previousMonth: t("Previous month"),
          nextMonth: t("Next month"),
          previousYear: t("Previous year"),
          nextYear: t("Next year"),
          previousDecade: t("Previous ten years"),
          nextDecade: t("Next ten years"),
        }}
      />
    </Popover.Dropdown>
  </Popover>
);
