/** @import { Point } from './history.js' */

const MARGIN = 16, MOST_SCALE = 32;

/** Which part of the picture is on the stage: a point p of the picture is at offset + scale × p, in CSS pixels. */
export class View {
    scale = 1;
    offset = { x: 0, y: 0 };
    stage = { width: 1, height: 1 };
    picture = { width: 1, height: 1 };
    #isFitted = true;

    /** @param {() => void} onChange */
    constructor(onChange) {
        this.onChange = onChange;
    }

    get center() {
        return { x: this.stage.width / 2, y: this.stage.height / 2 };
    }

    get #fittingScale() {
        const { stage, picture } = this;
        return Math.min(MOST_SCALE, Math.max(1, stage.width - 2 * MARGIN) / picture.width, Math.max(1, stage.height - 2 * MARGIN) / picture.height);
    }

    /** @param {Point} point */
    toPicture({ x, y }) {
        return { x: (x - this.offset.x) / this.scale, y: (y - this.offset.y) / this.scale };
    }

    /** @param {Point} point */
    toStage({ x, y }) {
        return { x: this.offset.x + x * this.scale, y: this.offset.y + y * this.scale };
    }

    /**
     * @param {number} width
     * @param {number} height
     */
    resize(width, height) {
        this.stage = { width, height };
        if (this.#isFitted) this.fit();
        else this.pan(0, 0);
    }

    fit() {
        this.#put({ x: this.picture.width / 2, y: this.picture.height / 2 }, this.center, this.#fittingScale);
        this.#isFitted = true;
    }

    /**
     * @param {number} factor
     * @param {Point} [fixed] The point of the stage that stays.
     */
    zoom(factor, fixed = this.center) {
        this.#put(this.toPicture(fixed), fixed, Math.min(MOST_SCALE, Math.max(Math.min(1, this.#fittingScale / 2), this.scale * factor)));
    }

    /**
     * @param {number} right
     * @param {number} down
     */
    pan(right, down) {
        this.#put({ x: 0, y: 0 }, { x: this.offset.x + right, y: this.offset.y + down }, this.scale);
    }

    /** @param {Point} point */
    closeInOn(point) {
        this.#put(point, this.center, Math.min(MOST_SCALE, Math.max(this.scale, 4 * this.#fittingScale)));
    }

    /**
     * Some of the picture always reaches the middle of the stage, so it cannot be lost.
     * @param {Point} point Of the picture.
     * @param {Point} place On the stage.
     * @param {number} scale
     */
    #put(point, place, scale) {
        /** @type {(axis: 'x' | 'y', length: number) => number} */
        const along = (axis, length) => Math.min(this.center[axis], Math.max(this.center[axis] - scale * length, place[axis] - scale * point[axis]));
        this.offset = { x: along('x', this.picture.width), y: along('y', this.picture.height) };
        this.scale = scale;
        this.#isFitted = false;
        this.onChange();
    }
}
