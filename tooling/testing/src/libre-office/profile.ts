import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

/** How LibreOffice loads a workbook. */
export interface LoadOptions {
  /**
   * By default every formula is calculated afresh, so that no result is just our own read back.
   * `false` keeps LibreOffice's factory setting, which trusts most stored results.
   */
  recalculate?: boolean;
}

/** Writes a user profile. Runs that share one hand their work to whichever started first. */
export async function writeProfile(folder: string, { recalculate = true }: LoadOptions): Promise<void> {
  const settings = [
    setting('Setup/L10N', 'ooSetupSystemLocale', 'en-US'),
    // A version that takes itself to be newly installed spends two thirds of its run testing its graphics.
    setting('Setup/Product', 'ooSetupLastVersion', '999.0'),
  ];
  if (recalculate) settings.push(setting('Office.Calc/Formula/Load', 'OOXMLRecalcMode', '0'));
  await mkdir(join(folder, 'user'), { recursive: true });
  await writeFile(
    join(folder, 'user', 'registrymodifications.xcu'),
    `<oor:items xmlns:oor="http://openoffice.org/2001/registry">${settings.join('')}</oor:items>`,
  );
}

function setting(group: string, name: string, value: string): string {
  return `<item oor:path="/org.openoffice.${group}"><prop oor:name="${name}" oor:op="fuse"><value>${value}</value></prop></item>`;
}
