import { buttons, element } from './dom.js';
import { BACKGROUND, LABELS } from './palette.js';

/**
 * A file may be chosen, dropped or pasted.
 * @param {(file: File) => void} open
 */
export function listenForFiles(open) {
    const input = element('file', HTMLInputElement);

    /** @param {FileList | null | undefined} files */
    const take = files => files?.[0] && open(files[0]);

    element('open').onclick = () => input.click();
    input.onchange = () => {
        take(input.files);
        input.value = '';
    };
    addEventListener('paste', event => take(event.clipboardData?.files));
    for (const type of /** @type {const} */ (['dragover', 'dragleave', 'drop'])) {
        addEventListener(type, event => {
            event.preventDefault();
            document.body.classList.toggle('dropping', type === 'dragover');
            if (type === 'drop') take(event.dataTransfer?.files);
        });
    }
}

/** @param {(path: string) => Promise<File | undefined>} fetchFile Gives the server's file, under the picture's name. */
export function offerDownloads(fetchFile) {
    const object = element('object', HTMLSelectElement);
    object.append(...LABELS.map(label => label === BACKGROUND ? new Option('all but background', '') : new Option(`label ${label}`, `${label}`)));
    for (const button of buttons('[data-download]')) {
        button.onclick = async () => {
            element('downloads').hidePopover();
            const kind = button.dataset.download;
            const file = await fetchFile(object.value ? `${kind}?label=${object.value}` : `${kind}`);
            if (!file) return;
            const href = URL.createObjectURL(file);
            Object.assign(document.createElement('a'), { href, download: `${file.name.replace(/\.[^.]*$/, '')}-${kind}` }).click();
            setTimeout(() => URL.revokeObjectURL(href), 60_000);
        };
    }
}
