/**
 * One line that neither a terminal nor the Actions runner takes for a command. The runner obeys a
 * line that starts with `::` or holds `##[` anywhere.
 */
export function logSafe(text: string): string {
  return text
    .replace(/[\r\n\u2028\u2029]+/g, ' ')
    .replace(/[^\P{Cc}\t]|[\u202a-\u202e\u2066-\u2069]/gu, '\ufffd')
    .replaceAll('##[', '## [')
    .replace(/^(\s*):(?=:)/, '$1: ')
}
