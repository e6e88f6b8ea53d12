import { element } from './dom.js';

/**
 * @typedef {object} Sheet A picture and its strokes.
 * @property {string} key The file's place in the cache.
 * @property {string} name
 * @property {import('./history.js').Steps} steps
 */

/** The strokes on the pictures that are not open, and the menu that leads back to them. */
export class Shelf {
    /** @type {Sheet[]} The last to be put aside comes first. */
    sheets = [];

    /** @param {{open: (sheet: Sheet) => void, discarded: () => void}} listener */
    constructor(listener) {
        this.listener = listener;
    }

    /**
     * Keeps a sheet, unless nothing was ever painted on it.
     * @param {Sheet} sheet
     */
    put({ key, name, steps }) {
        if (steps.done.length + steps.undone.length > 0) this.#show([{ key, name, steps }, ...this.sheets]);
    }

    /**
     * Removes and gives a picture's strokes, if they are here.
     * @param {string} key
     * @param {string} name
     */
    take(key, name) {
        const found = this.sheets.find(sheet => sheet.key === key && sheet.name === name);
        this.#show(this.sheets.filter(sheet => sheet !== found));
        return found?.steps;
    }

    /** @param {Sheet[]} sheets */
    #show(sheets) {
        this.sheets = sheets;
        element('show-shelf').hidden = sheets.length === 0;
        element('shelf-count').textContent = `${sheets.length}`;
        element('shelf').replaceChildren(...sheets.map(sheet => this.#row(sheet)));
        if (sheets.length === 0) element('shelf').hidePopover();
    }

    /** @param {Sheet} sheet */
    #row(sheet) {
        const row = /** @type {DocumentFragment} */ (element('sheet', HTMLTemplateElement).content.cloneNode(true));
        const [open, discard] = row.querySelectorAll('button');
        open.textContent = open.title = sheet.name;
        open.onclick = () => {
            element('shelf').hidePopover();
            this.listener.open(sheet);
        };
        discard.onclick = () => {
            if (!confirm(`Discard your strokes on '${sheet.name}'?`)) return;
            this.take(sheet.key, sheet.name);
            this.listener.discarded();
        };
        return row;
    }
}
