// The template's own words, by which it is known again.
import { labelOf } from '../../i18n/labels.ts';

export const ADDRESS = labelOf(({ template }) => template.address);
export const HELP_TITLE = labelOf(({ template }) => template.helpSheet);
