import { enableCopying } from './command.ts';
import { enableSearch } from './search.ts';
import { enableVersions } from './versions.ts';

// The pages can be read without this script. It shows the controls that need it.

for (const box of document.querySelectorAll('.command')) enableCopying(box);
const form = document.querySelector('form');
if (form) enableSearch(form);
else enableVersions();
