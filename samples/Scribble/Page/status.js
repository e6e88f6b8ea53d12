import { element, setText } from './dom.js';
import { BACKGROUND, ERASED } from './palette.js';

/** The times, the hint, and the ring where the outline is faintest. */
export class Status {
    /** @type {import('./history.js').Point | null} */
    #faintest = null;
    #pictures = 0;

    /** @param {import('./view.js').View} view */
    constructor(view) {
        this.view = view;
        element('go-faintest').onclick = () => this.#faintest && view.closeInOn(this.#faintest);
    }

    /**
     * Call it after asking for the regions to be drawn.
     * @param {import('./server.js').Update} update
     * @param {number | undefined} since
     */
    solved({ milliseconds, faintest }, since) {
        if (milliseconds !== null) showTime('solve', milliseconds);
        this.#showFaintest(faintest);

        // A task that is posted from a frame's callback runs once that frame is rendered.
        if (since === undefined) return;
        const picture = this.#pictures;
        requestAnimationFrame(() => setTimeout(() => {
            if (picture !== this.#pictures) return;
            showTime('latency', performance.measure('stroke to screen', { start: since }).duration);
            performance.clearMeasures();
        }));
    }

    /** Forgets what was measured on the last picture. */
    pictureChanged() {
        this.#pictures++;
        for (const id of ['solve', 'latency', 'refit']) setText(id, '–');
        this.#showFaintest(null);
    }

    /** @param {number} milliseconds */
    refitted(milliseconds) {
        showTime('refit', milliseconds);
    }

    viewMoved() {
        setText('fit', `${Math.round(100 * this.view.scale)} %`);
        if (!this.#faintest) return;
        const { x, y } = this.view.toStage(this.#faintest);
        element('faintest').style.transform = `translate(${x}px, ${y}px)`;
    }

    /** @param {import('./history.js').StrokeHistory} history */
    strokesChanged({ strokes, steps, current }) {
        element('undo', HTMLButtonElement).disabled = steps.done.length === 0 && !current;
        element('redo', HTMLButtonElement).disabled = steps.undone.length === 0;
        element('clear', HTMLButtonElement).disabled = strokes.length === 0;

        const labels = new Set(strokes.map(stroke => stroke.label).filter(label => label !== ERASED));
        setText('hint',
            labels.size === 0 ? 'Paint a stroke across an object, or drop a picture of your own.'
            : labels.size > 1 ? ''
            : labels.has(BACKGROUND) ? 'Now choose another label, and paint across an object.'
            : 'Now choose Background, and paint around the object.');
    }

    /** @param {import('./history.js').Point | null} faintest */
    #showFaintest(faintest) {
        this.#faintest = faintest && { x: faintest.x + 0.5, y: faintest.y + 0.5 };
        element('faintest').hidden = element('go-faintest').hidden = !faintest;
        if (faintest) setText('place', ` at ${faintest.x}, ${faintest.y}`);
        this.viewMoved();
    }
}

/**
 * @param {string} id
 * @param {number} milliseconds
 */
function showTime(id, milliseconds) {
    setText(id, `${milliseconds.toFixed(milliseconds < 10 ? 1 : 0)} ms`);
}
