export { uint32Bytes, utf16Bytes } from './compound-file/fields.js';
export { openCompoundFile } from './compound-file/read.js';
export { type CompoundStream, writeCompoundFile } from './compound-file/write.js';
export { concatenated, type FileBytes, toUint8Array } from './file-bytes.js';
export { fileErrorReason } from './file-error.js';
export { type FileIdentity, type FileKind, identifyFile } from './identify.js';
export { type IsoDate, parseIsoDate } from './iso-date.js';
export { exceeded, limitRules, limitsIn, type ReadLimits } from './limits.js';
export { MemoryBudget, textBytes } from './memory-budget.js';
export { isSpreadsheetTag, RELATIONSHIP_ID_NAMESPACES, SPREADSHEET_NAMESPACES } from './namespaces.js';
export { type CompressedPart, openPackage, type Package, type Relationship } from './open-package.js';
export { relationshipsPath, resolveTarget } from './part-paths.js';
export { scanXml, type XmlHandlers, type XmlOptions } from './scan-xml.js';
export {
  type CellDetails,
  CellType,
  type ScannedAttributes,
  type ScannedRow,
} from './scanning/scanned-row.js';
export {
  readSharedStrings,
  type SharedStringOptions,
  type SharedStrings,
} from './scanning/shared-strings.js';
export {
  scanSheet,
  type SheetFrame,
  type SheetScanner,
  sheetScanner,
  type SheetScanOptions,
} from './scanning/sheet-scanner.js';
export {
  type BlobLike,
  type RandomAccessSource,
  type ReadSource,
  type SignalLike,
  sourceBytes,
  sourceChunks,
  type StreamLike,
  throwIfAborted,
} from './source.js';
export { isTrue, unprotectText } from './stored-text.js';
export { type Decoder, decoderFor } from './text-decoders.js';
export { openWorkbookFile, type WorkbookFile } from './workbook-file.js';
export { findWorkbook, type WorkbookPart } from './workbook-part.js';
export { decodeXml } from './xml-encoding.js';
export type { XmlAttribute, XmlTag } from './xml-tag.js';
export { childrenNamed, parseXml, type XmlElement } from './xml-tree.js';
