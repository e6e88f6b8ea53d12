/**
 * @typedef {{x: number, y: number}} Point
 * @typedef {{label: number, radius: number, points: Point[]}} Stroke In the picture's pixels.
 * @typedef {Stroke | 'clear'} Step
 * @typedef {{done: Step[], undone: Step[]}} Steps
 */

/** The strokes, with undo and redo. */
export class StrokeHistory {
    /** @type {Steps} */
    steps = { done: [], undone: [] };

    /** @type {Stroke | null} The stroke under the pointer. */
    current = null;

    /** @param {(time?: number) => void} onChange Gets the time of the pointer's event, if there was one. */
    constructor(onChange) {
        this.onChange = onChange;
    }

    /** The strokes that count, oldest first. */
    get strokes() {
        const { done } = this.steps;
        const kept = /** @type {Stroke[]} */ (done.slice(done.lastIndexOf('clear') + 1));
        return this.current ? [...kept, this.current] : kept;
    }

    /** @param {Steps} steps */
    load(steps) {
        this.steps = steps;
        this.cancel();
    }

    /**
     * @param {number} label
     * @param {number} radius
     */
    begin(label, radius) {
        this.current = { label, radius, points: [] };
    }

    /**
     * @param {Point[]} points
     * @param {number} time
     */
    extend(points, time) {
        const stroke = this.current;
        if (!stroke) return;
        const known = stroke.points.length;
        for (const { x, y } of points) {
            const last = stroke.points.at(-1);
            if (!last || Math.hypot(x - last.x, y - last.y) >= stroke.radius / 4) stroke.points.push({ x: +x.toFixed(1), y: +y.toFixed(1) });
        }
        if (stroke.points.length > known) this.onChange(time);
    }

    end() {
        if (this.current) this.#add(this.current);
    }

    cancel() {
        this.current = null;
        this.onChange();
    }

    clear() {
        if (this.strokes.length > 0) this.#add('clear');
    }

    undo() {
        this.end();
        this.#move(this.steps.done, this.steps.undone);
    }

    redo() {
        this.end();
        this.#move(this.steps.undone, this.steps.done);
    }

    /** @param {Step} step */
    #add(step) {
        this.load({ done: [...this.steps.done, step], undone: [] });
    }

    /**
     * @param {Step[]} from
     * @param {Step[]} to
     */
    #move(from, to) {
        to.push(...from.splice(-1));
        this.onChange();
    }
}
