/**
 * Text that a notification shows as it is. Notifications turn `[label](target)` into a link, which
 * may run a command, and honour no escapes; parting the two brackets is what stops that.
 */
export function plainText(text: string): string {
  return text.replaceAll("](", "] (");
}

/** The status bar and quick picks read `$(name)` as an icon, unless a backslash stands before it. */
export function withoutIcons(text: string): string {
  return text.replaceAll("$(", "\\$(");
}
