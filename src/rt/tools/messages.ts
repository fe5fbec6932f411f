// Harbour's functions for translated messages. No catalogue can be loaded, so each text stands for itself.
import { numberOr, textOr } from "../core/coerce.js";
import type { Arg, Value } from "../core/value.js";

/** A message, untranslated. @xbase hb_i18n_gettext hb_i18n_gettext_strict hb_i18n_gettext_noop i18n */
export function hbI18nGettext(text: Arg<string>, _context?: Arg<string>): string {
  return textOr(text, "");
}

/** A message, or of an array its singular or plural form, untranslated. @xbase hb_i18n_ngettext hb_i18n_ngettext_strict */
export function hbI18nNgettext(count: Arg<number>, forms: Value, _context?: Arg<string>): string {
  return textOr(Array.isArray(forms) ? (forms[numberOr(count, 1) === 1 ? 0 : 1] ?? forms[0]) : forms, "");
}
