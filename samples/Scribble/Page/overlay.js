import { BACKGROUND, COLORS, ERASED, pack } from './palette.js';

const TINTS = Uint32Array.from(COLORS, (color, label) => label === ERASED ? 0 : label === BACKGROUND ? pack('#080a12', 70) : pack(color, 40));
const CLEAR = new Uint32Array(COLORS.length);
const OUTLINES = Uint32Array.from(COLORS, color => pack(color, 255));

/** Tints and outlines the regions. It visits the screen's pixels and not the picture's, so size and zoom do not slow it. */
export class Overlay {
    #image = new ImageData(1, 1);
    #seen = new Uint8Array(1);

    /**
     * @param {CanvasRenderingContext2D} context
     * @param {Uint8Array} labels
     * @param {import('./view.js').View} view
     * @param {number} density The canvas's pixels to one of CSS.
     * @param {boolean} isTinted
     */
    draw(context, labels, view, density, isTinted) {
        const { width, height } = context.canvas;
        if (this.#image.width !== width || this.#image.height !== height) {
            this.#image = new ImageData(width, height);
            this.#seen = new Uint8Array(width * height);
        }

        const columns = places(width, view.offset.x * density, view.scale * density, view.picture.width);
        const rows = places(height, view.offset.y * density, view.scale * density, view.picture.height);
        sample(this.#seen, labels, view.picture.width, columns, rows);
        color(new Uint32Array(this.#image.data.buffer), this.#seen, width, Math.ceil(density), isTinted ? TINTS : CLEAR);
        context.putImageData(this.#image, 0, 0);
    }
}

/**
 * The picture's column or row under each of the screen's, or -1.
 * @type {(count: number, offset: number, scale: number, length: number) => Int32Array}
 */
const places = (count, offset, scale, length) => new Int32Array(count).map((_, at) => {
    const place = Math.floor((at + 0.5 - offset) / scale);
    return place >= 0 && place < length ? place : -1;
});

/** @type {(seen: Uint8Array, labels: Uint8Array, stride: number, columns: Int32Array, rows: Int32Array) => void} */
const sample = (seen, labels, stride, columns, rows) => {
    for (let y = 0, at = 0; y < rows.length; y++) {
        const row = rows[y] * stride;
        for (let x = 0; x < columns.length; x++) seen[at++] = row < 0 || columns[x] < 0 ? ERASED : labels[row + columns[x]];
    }
};

/**
 * An outline lies on both sides of a border, and has the colour of the higher label.
 * @type {(pixels: Uint32Array, seen: Uint8Array, width: number, reach: number, tints: Uint32Array) => void}
 */
const color = (pixels, seen, width, reach, tints) => {
    for (let at = 0; at < seen.length; at++) pixels[at] = tints[seen[at]];
    for (const step of [1, width]) {
        for (let at = 0, end = seen.length - step; at < end; at++) {
            const label = seen[at], next = seen[at + step];
            if (label === next || label === ERASED || next === ERASED || (step === 1 && at % width === width - 1)) continue;
            for (let away = 1 - reach; away <= reach; away++) pixels[at + away * step] = OUTLINES[Math.max(label, next)];
        }
    }
};
