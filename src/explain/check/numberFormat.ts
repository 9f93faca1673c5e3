import { boundedCache } from "../../engine/core/boundedCache";

// Quoted and escaped text, and colours, locales and conditions in brackets.
const LITERALS = /"[^"]*"|[\\_*].|\[[^\]]*\]/g;

const codesOf = boundedCache((numberFormat: string) => numberFormat.replace(LITERALS, ""));

/** Whether an Excel number format shows a day, a month or a year. Times of day and durations don't. */
export const showsDate = (numberFormat: string): boolean => /[dy]|mmm/i.test(codesOf(numberFormat));

export const showsTime = (numberFormat: string): boolean => /h/i.test(codesOf(numberFormat));

/** The day of the month, which `mmm-yy` and `dddd` leave out. */
export const showsDay = (numberFormat: string): boolean => /(^|[^d])dd?(?!d)/i.test(codesOf(numberFormat));

export const showsSeconds = (numberFormat: string): boolean => /s/i.test(codesOf(numberFormat));
