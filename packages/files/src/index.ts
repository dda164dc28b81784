export type { Rows } from './cell-text.ts'
export type { CsvOptions } from './csv/options.ts'
export { openCsv, readCsv, streamCsv, streamCsvRecords, type CsvFile } from './csv/read.ts'
export { toCsv, writeCsv, type CsvWriteOptions } from './csv/write.ts'
export type { FileDestination } from './destination.ts'
export { FileError, type FileErrorCode } from './file-error.ts'
export { FilesPlugin } from './files-plugin.ts'
export type { PdfOptions, PdfReport } from './pdf/options.ts'
export { toPdf, writePdf } from './pdf/write.ts'
export { filesSettings, type FilesConfig } from './settings.ts'
export type { FileSource } from './source.ts'
export type { StoreOptions } from './uploads/keys.ts'
export type { UploadRule } from './uploads/rules.ts'
export type { UploadStore } from './uploads/upload-store.ts'
export type { RequestUploads, UploadedFile } from './uploads/uploaded-file.ts'
export { Uploads, type UploadsOptions } from './uploads/uploads.ts'
export { readWorkbook, readXls, streamXls } from './xls/read.ts'
export {
  CellError,
  type Cell,
  type MergedRange,
  type Sheet,
  type Workbook,
  type WorkbookOptions,
  type XlsOptions,
} from './xls/workbook.ts'
