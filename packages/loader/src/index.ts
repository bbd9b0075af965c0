export { type LoadOptions, loadWorkbook } from './load-workbook.js';
export { type LoadedNote, loadedNotesOf } from './loaded-notes.js';
export { isRetained, type RetainedFeature } from './retained/retained.js';
