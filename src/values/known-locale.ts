/** A language tag in its standard form, or undefined where Intl does not know it. */
export function knownLocale(tag?: string): string | undefined {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag?.trim().replaceAll('_', '-') ?? [])[0];
  } catch {
    return undefined;
  }
}
