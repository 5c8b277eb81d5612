import { clockTime, nameDayOfYear } from "../world/days.ts";
import type { Parameter } from "./model/parameter.ts";

const MINUS = "−";

/** To `digits` significant figures, with a true minus sign and no needless exponent. */
export function formatNumber(value: number, digits = 3): string {
  const size = Math.abs(value);
  const text =
    size !== 0 && (size < 1e-4 || size >= 1e15)
      ? value.toExponential(digits - 1)
      : value.toLocaleString("en-US", { maximumSignificantDigits: digits });
  return text.replace(/^-0$/, "0").replace("-", MINUS);
}

export function formatFixed(value: number, decimals: number): string {
  const text = Math.abs(value).toLocaleString("en-US", {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
  return value < 0 && /[1-9]/.test(text) ? MINUS + text : text;
}

/** "−6.1%", "+2.7%". */
export function formatChange(percent: number, decimals = 1): string {
  const text = formatFixed(percent, decimals);
  return `${percent > 0 && /[1-9]/.test(text) ? "+" : ""}${text}%`;
}

function formatDuration(minutes: number): string {
  const whole = Math.round(Math.abs(minutes));
  const text =
    whole < 60
      ? `${whole} min`
      : `${Math.floor(whole / 60)} h ${String(whole % 60).padStart(2, "0")} min`;
  return minutes < 0 ? MINUS + text : text;
}

function inUnit(amount: number, unit: string): string {
  return unit === "clock" || unit === "duration"
    ? formatDuration(amount)
    : `${formatNumber(amount)} ${unit}`.trim();
}

/** A value as people would say it: "6:26" for a sunrise peak of 0.536. */
export function describeValue({ display }: Parameter, value: number): string {
  switch (display.as) {
    case "number":
      return formatNumber(value);
    case "percent":
      return `${formatNumber(100 * value)}%`;
    case "exponential":
      return formatNumber(Math.exp(value));
    case "dayOfYear":
      return nameDayOfYear(value);
    case "centre": {
      const amount = display.origin + display.span * value;
      return display.unit === "clock" ? clockTime(amount) : inUnit(amount, display.unit);
    }
    case "width":
      return value > -1e-3
        ? "no effect"
        : `± ${inUnit(display.span * Math.sqrt(Math.LN2 / -value), display.unit)}`;
    case "decay":
      return value > -1e-3
        ? "no effect"
        : inUnit((Math.abs(display.span) * Math.LN2) / -value, display.unit);
  }
}
