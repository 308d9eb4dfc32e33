const HOUR = 3_600_000;
export const DAY = 24 * HOUR;
const MOST_TICKS = 5;

interface Unit {
  length: number;
  steps: number[];
  format: Intl.DateTimeFormatOptions;
  /** The last boundary at or before `time` that is a multiple of `step`, moved on by `ahead` units. */
  boundary(time: Date, step: number, ahead: number): number;
}

const floorTo = (value: number, step: number): number => Math.floor(value / step) * step;

// Hours are the reader's own. Days are UTC, because a date without a time is midnight there.
const UNITS: Unit[] = [
  {
    length: HOUR,
    steps: [1, 2, 3, 6, 12],
    format: { hour: "numeric" },
    boundary: (time, step, ahead) => new Date(time).setHours(floorTo(time.getHours(), step) + ahead, 0, 0, 0),
  },
  {
    length: DAY,
    steps: [1, 2, 4, 7, 14],
    format: { day: "numeric", month: "short", timeZone: "UTC" },
    boundary: (time, _, ahead) => floorTo(time.getTime(), DAY) + ahead * DAY,
  },
  {
    length: 30 * DAY,
    steps: [1, 2, 3, 6],
    format: { month: "short", year: "numeric", timeZone: "UTC" },
    boundary: (time, step, ahead) =>
      new Date(floorTo(time.getTime(), DAY)).setUTCMonth(floorTo(time.getUTCMonth(), step) + ahead, 1),
  },
  {
    length: 365 * DAY,
    steps: [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 5000],
    format: { year: "numeric", timeZone: "UTC" },
    boundary: (time, step, ahead) => new Date(0).setUTCFullYear(floorTo(time.getUTCFullYear(), step) + ahead),
  },
];

export interface TimeAxis {
  /** Where a time falls, from 0 to 1. */
  share(time: number): number;
  ticks: { share: number; label: string }[];
}

/** An axis over the given dates, with a few round ticks in a unit that suits their span. */
export function timeAxis(dates: string[], locale?: string): TimeAxis {
  const times = dates.map(timeOf);
  const shortest = dates.some(hasTime) ? HOUR : DAY;
  const start = Math.min(...times);
  const span = Math.max(Math.max(...times) - start, shortest);
  const share = (time: number): number => Math.min(1, Math.max(0, (time - start) / span));

  const scales = UNITS.filter(({ length }) => length >= shortest).flatMap((unit) =>
    unit.steps.map((step) => ({ unit, step })),
  );
  const scale = scales.find(({ unit, step }) => span / (unit.length * step) < MOST_TICKS - 0.5);
  if (!scale) return { share, ticks: [] };
  const { unit, step } = scale;
  const format = new Intl.DateTimeFormat(locale, unit.format);
  const ticks = Array.from({ length: MOST_TICKS + 1 }, (_, index) => unit.boundary(new Date(start), step, index * step))
    .filter((time) => time >= start && time <= start + span)
    .map((time) => ({ share: share(time), label: format.format(time) }));
  return { share, ticks };
}

export function hasTime(date: string): boolean {
  return /\d[T ]\d/i.test(date);
}

/** Reads ISO 8601 as the core does: a time without an offset is UTC. */
export function timeOf(date: string): number {
  const [day = "", time = "00"] = date
    .trim()
    .replace(/ +(?=[+-])/, "")
    .split(/[T ]/i);
  const [, hour, minute = "00", second = "00", zone = "Z"] =
    /^(\d\d):?(\d\d)?:?(\d\d)?[.,\d]*([+-].*)?/.exec(time) ?? [];
  const offset = zone.replace(/^([+-]\d\d):?(\d\d)?$/, (_, hours, minutes = "00") => `${hours}:${minutes}`);
  return Date.parse(`${day}T${hour}:${minute}:${second}${offset}`);
}

let days: Intl.DateTimeFormat | undefined;

/** Writes the day of a date. A bare year or month is left as it is. */
export function writeDay(date: string): string {
  days ??= new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeZone: "UTC" });
  return /^\d{4}-\d\d-\d\d/.test(date) && timeOf(date) ? days.format(timeOf(date)) : date;
}

/** Writes dates as briefly as their span allows. */
export function dateWriter(dates: string[], locale?: string): (date: string) => string {
  const times = dates.map(timeOf);
  const [first, last] = [new Date(Math.min(...times)), new Date(Math.max(...times))];
  const year = first.getUTCFullYear() === last.getUTCFullYear() ? undefined : "numeric";
  const byDay = new Intl.DateTimeFormat(locale, { year, month: "short", day: "numeric", timeZone: "UTC" });
  const byHour = new Intl.DateTimeFormat(locale, { weekday: "short", hour: "numeric", minute: "2-digit" });
  const brief = last.getTime() - first.getTime() < 3 * DAY;
  return (date) => (brief && hasTime(date) ? byHour : byDay).format(timeOf(date));
}
