import { checkOptions, fail, type Rules } from '@cellwright/core/plugin';

/** As `checkOptions`, but tells those who give a `password`, as other libraries take, where it belongs. */
export function checkReadOptions<T>(subject: string, options: T | undefined, rules: Rules<NoInfer<T>>): T {
  if ('password' in Object(options)) {
    fail(
      'UNKNOWN_OPTION',
      `${subject} has no option "password". Give it await decrypt(source, password), from "@cellwright/encryption".`,
    );
  }
  return checkOptions(subject, options, rules);
}
