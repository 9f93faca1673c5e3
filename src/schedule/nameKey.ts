/** Ids and keys match if they look alike: in any letter case, spacing, or way of encoding an accent. */
export function nameKey(name: string): string {
  const key = name.trim().toLowerCase();
  return /^[!-~]*$/.test(key) ? key : key.normalize().replace(/\s+/g, " ");
}
