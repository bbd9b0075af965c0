// Loaded only when shown text is asked for. Naming the exports lets a bundler leave out the rest.
export { displayedTexts } from '@cellwright/layout/plugin';
