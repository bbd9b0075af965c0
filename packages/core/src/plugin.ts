export { areaLocation, areaOn, areasOn, cellLocation, cellOn, parseAddress, sameName } from './address.js';
export { describe, fail, locate } from './error.js';
export { formatRule, numberFormatRule } from './format.js';
export {
  booleanRule,
  checkOptions,
  checkValue,
  choiceRule,
  eitherRule,
  functionRule,
  integerRule,
  nestedRule,
  numberRule,
  type Rule,
  rule,
  type Rules,
  textRule,
} from './option-rules.js';
export { AreaIndex, overlaps } from './plugins/area-index.js';
export { arrangeWorksheets, renameWorksheet } from './plugins/arrange-sheets.js';
export { type CellWriter, isCellObject, storeObject } from './plugins/cell-object.js';
export { copyWorkbook } from './plugins/copy-workbook.js';
export { addDefinedName, addedNamesOf, type DefinedNameEntry } from './plugins/defined-names.js';
export { type Destination, destinationOf } from './plugins/destination.js';
export type { Edit, Shift } from './plugins/edit.js';
export { type Extension, extensionSlot } from './plugins/extension.js';
export { externalUri } from './plugins/external-uri.js';
export { featureIndex, featuresOf, replaceFeatures } from './plugins/feature-index.js';
export {
  columnPixels,
  columnSettingsOf,
  defaultFormatOf,
  effectiveFormatAt,
  findWorksheet,
  pluginsOf,
  rowPixels,
  rowSettingsOf,
  serialToDate,
  sheetSettingsOf,
  type StoredValue,
  storedValueAt,
  toStoredValue,
} from './plugins/inspect.js';
export { type Host, HostedSave } from './plugins/hosted-save.js';
export type { HostedSheet, HostedStyle } from './plugins/hosted-sheet.js';
export { cellObjectsOf, moveCells } from './plugins/move-cells.js';
export { assertNotStarted } from './plugins/not-started.js';
export { assertNoOverlap } from './plugins/overlap.js';
export type { Steps, Work } from './plugins/plugin.js';
export { readRows } from './plugins/read-rows.js';
export { replaceValue } from './plugins/replace-value.js';
export { onRollback, type StateKey, stateKey, stateOf, transaction } from './plugins/state.js';
export { withDraft } from './plugins/with-draft.js';
export type { RowBatch } from './saving/row-feed.js';
export { rowSourceRule, type RowStream } from './saving/row-stream.js';
export type { RowBatches } from './saving/run-save.js';
export { checkSaveOptions, Saveable } from './saving/saveable.js';
export { nextTurn, runSteps } from './saving/turns.js';
export { pixelsToWidth, widthToPixels } from './sheet-settings.js';
export { wallTimeToSerial } from './values/serial-date.js';
export { zoneOffset } from './values/time-zone.js';
export { MAX_TEXT_LENGTH } from './values/value-encoder.js';
export { RELATIONSHIPS_NAMESPACE, SPREADSHEET_NAMESPACE, spreadsheetContentType } from './xlsx/namespaces.js';
export type { BookPart, Part, PartContent, PartOptions, SheetPart } from './xlsx/parts.js';
export { SHEET_CHILDREN, type Slot, WORKBOOK_CHILDREN } from './xlsx/slot.js';
export { writeContent } from './xlsx/write-part.js';
export type { StyleList, StyleRecord, Styles } from './xlsx/styles.js';
export {
  attributeList,
  type Attributes,
  element,
  escapeText,
  escapeXml,
  protectText,
  textElement,
  XML_DECLARATION,
} from './xlsx/xml.js';
export { type EntryWriter, ZipWriter } from './zip/zip-writer.js';
export { crc32 } from '#platform';
export { addMetadata, type MetadataType } from './plugins/metadata.js';
