export const MIB = 1024 * 1024

/** Such as `2 MB`, in the binary units that file managers on Windows show. */
export function formatSize(bytes: number): string {
  const [unit, name] = bytes >= MIB ? [MIB, 'MB'] : bytes >= 1024 ? [1024, 'KB'] : [1, 'B']
  return `${Math.floor((bytes / unit) * 10) / 10} ${name}`
}
