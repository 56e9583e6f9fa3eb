// From a form to a command line, and from that to text for a shell.
import { USAGE_NAMES } from "./usage.js";

/** What sh, cmd or PowerShell would not take as it is between double quotes. */
export const SHELL_SPECIAL = /["$`\\%!“”„]/g;

/** @param {string} arg */
function quote(arg) {
  if (/^[\p{L}\p{N}_./+-]+$/u.test(arg)) return arg;
  return arg.match(SHELL_SPECIAL) ? `'${arg.replaceAll("'", "'\\''")}'` : `"${arg}"`;
}

/** @param {string[]} args */
export function commandText(args) {
  return args.map(quote).join(" ");
}

/**
 * A file's name as an argument that cannot be taken for an option or a bundled font.
 * @param {File} file
 */
export function pathOf({ name }) {
  return name.startsWith("-") || !name.includes(".") ? `./${name}` : name;
}

/**
 * The options of the controls that are showing, name one in data-option, and are not as at first.
 * @param {HTMLFormElement} form
 */
export function optionsOf(form) {
  return [...form.querySelectorAll("input, select")].flatMap((control) => {
    const option = control.getAttribute("data-option");
    if (!option || control.closest("[hidden]")) return [];
    if (control instanceof HTMLSelectElement) {
      return control.selectedIndex > 0 ? [option, control.value] : [];
    }
    const { type, checked, value, defaultValue } = /** @type {HTMLInputElement} */ (control);
    if (type === "checkbox") return checked ? [option] : [];
    return value !== defaultValue ? [option, value] : [];
  });
}

/**
 * `name`, with a number before its extension if one of `files` has it already.
 * @param {string} name
 * @param {File[]} files
 */
export function freeName(name, files) {
  const taken = new Set(files.map((file) => file.name.toLowerCase()));
  let free = name;
  for (let number = 2; taken.has(free.toLowerCase()); number++) {
    free = name.replace(/(\.[^.]*)?$/, `_${number}$1`);
  }
  return free;
}

/**
 * Files from several folders may share a name, and the converters see only one folder.
 * @param {File[]} files
 * @param {File[]} [others]
 */
export function withFreeNames(files, others = []) {
  const all = [...others];
  for (const file of files) all.push(new File([file], freeName(file.name, all), file));
  return all.slice(others.length);
}

/**
 * A name for the output, without its extension, that replaces none of `inputs`.
 * @param {string} wanted
 * @param {string} otherwise for a name with nothing that every compiler can include
 * @param {File[]} inputs
 */
export function outputStem(wanted, otherwise, inputs) {
  const stem = wanted.match(/[A-Za-z0-9]+/g)?.join("_") ?? otherwise;
  const isOutputName = (/** @type {File} */ { name }) =>
    name.toLowerCase().replace(/\.(c|h|bin|png|xbm|stgf)$/, "") === stem.toLowerCase();
  return inputs.some(isOutputName) || USAGE_NAMES.includes(stem) ? `${stem}_lcd` : stem;
}
