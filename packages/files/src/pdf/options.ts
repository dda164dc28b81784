export interface PdfOptions {
  /** Above the table, and in the document's properties. */
  title?: string
  /** False when the first row is data. A header is repeated on each page. */
  header?: boolean
  /** `A4` by default. */
  paper?: 'A3' | 'A4' | 'A5' | 'Letter' | 'Legal'
  /** By default, portrait if the table fits. */
  orientation?: 'portrait' | 'landscape'
  /** In points. By default 9, or down to 7 if that makes a wide table fit. */
  fontSize?: number
  /** A TrueType or OpenType file's path or bytes, in place of DejaVu Sans. */
  font?: string | Uint8Array
  /** For the title and the header. `font` by default. */
  boldFont?: string | Uint8Array
  /** A million by default. */
  maxCells?: number
  onProgress?: (page: number, pages: number) => void
  signal?: AbortSignal
}

export interface PdfReport {
  pages: number
  /** What could not be printed properly, such as characters that the font lacks. */
  warnings: string[]
}
