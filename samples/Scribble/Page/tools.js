import { buttons, element } from './dom.js';
import { BACKGROUND, COLORS, LABELS } from './palette.js';

/** The chosen label, tool and brush size, and the controls that show them. */
export class Tools {
    label = BACKGROUND + 1;
    #tool = 'brush';
    #isPanHeld = false;
    #width = element('width', HTMLInputElement);

    constructor() {
        for (const label of LABELS) {
            const button = element('labels').appendChild(document.createElement('button'));
            button.textContent = label === BACKGROUND ? `${label} Background` : `${label}`;
            button.title = `Paint with label ${label}`;
            button.dataset.label = `${label}`;
            button.style.setProperty('--color', COLORS[label]);
            button.onclick = () => this.chooseLabel(label);
        }
        for (const button of buttons('button[data-tool]')) button.onclick = () => this.chooseTool(button.dataset.tool ?? 'brush');
        this.#width.oninput = () => this.#show();
        this.#show();
    }

    get tool() {
        return this.#isPanHeld ? 'pan' : this.#tool;
    }

    /** In the screen's pixels, so zooming in makes the brush finer. */
    get width() {
        return this.#width.valueAsNumber;
    }

    /** @param {number} label */
    chooseLabel(label) {
        this.label = label;
        this.chooseTool('brush');
    }

    /** @param {string} tool */
    chooseTool(tool) {
        this.#tool = tool;
        this.#show();
    }

    /** @param {boolean} isHeld */
    holdPan(isHeld) {
        this.#isPanHeld = isHeld;
        this.#show();
    }

    /** @param {1 | -1} direction */
    resize(direction) {
        this.#width.valueAsNumber += direction * Math.ceil(this.width / 5);
        this.#show();
    }

    #show() {
        for (const button of buttons('button[data-label]')) button.ariaPressed = `${button.dataset.label === `${this.label}`}`;
        for (const button of buttons('button[data-tool]')) button.ariaPressed = `${button.dataset.tool === this.tool}`;
        element('stage').dataset.tool = this.tool;
        element('width-shown').textContent = `${this.width}`;
        Object.assign(element('brush').style, { width: `${this.width}px`, height: `${this.width}px` });
    }
}
