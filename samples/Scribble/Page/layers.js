import { element, surface } from './dom.js';
import { Overlay } from './overlay.js';
import { COLORS, ERASED } from './palette.js';

/** @typedef {'picture' | 'regions' | 'strokes'} Layer */

const MOST_DENSITY = 2;

/** The stage's three canvases. Each is drawn at most once a frame, and only if it has changed. */
export class Layers {
    /** @type {import('./painting.js').Painting | null} */
    painting = null;

    /** @type {Set<Layer>} */
    #stale = new Set();
    #overlay = new Overlay();

    /**
     * @param {import('./view.js').View} view
     * @param {import('./history.js').StrokeHistory} history
     */
    constructor(view, history) {
        this.view = view;
        this.history = history;
    }

    /** @param {Layer[]} layers */
    redraw(...layers) {
        if (this.#stale.size === 0) requestAnimationFrame(() => this.#draw());
        layers.forEach(layer => this.#stale.add(layer));
    }

    #draw() {
        const { view, painting } = this, layers = [...this.#stale];
        const density = Math.min(MOST_DENSITY, devicePixelRatio), scale = view.scale * density;
        this.#stale.clear();
        if (!painting) return;

        for (const layer of layers) {
            const context = surface(layer, Math.ceil(view.stage.width * density) || 1, Math.ceil(view.stage.height * density) || 1);
            if (layer === 'regions') {
                this.#overlay.draw(context, painting.labels, view, density, element('tint', HTMLInputElement).checked);
                continue;
            }

            context.clearRect(0, 0, context.canvas.width, context.canvas.height);
            context.save();
            context.setTransform(scale, 0, 0, scale, view.offset.x * density, view.offset.y * density);
            if (layer === 'picture') drawPicture(context, painting.picture, scale);
            else drawStrokes(context, this.history.strokes, view.picture);
            context.restore();
        }
    }
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {ImageBitmap} picture
 * @param {number} scale
 */
function drawPicture(context, picture, scale) {
    context.fillStyle = '#3a4050';
    context.fillRect(0, 0, picture.width, picture.height);
    context.imageSmoothingEnabled = scale < 3;
    context.imageSmoothingQuality = 'medium';
    context.drawImage(picture, 0, 0);
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {import('./history.js').Stroke[]} strokes
 * @param {{width: number, height: number}} picture
 */
function drawStrokes(context, strokes, picture) {
    context.beginPath();
    context.rect(0, 0, picture.width, picture.height);
    context.clip();
    context.lineCap = context.lineJoin = 'round';
    for (const { label, radius, points } of strokes) {
        context.globalCompositeOperation = label === ERASED ? 'destination-out' : 'source-over';
        context.strokeStyle = COLORS[label];
        context.lineWidth = 2 * radius;
        context.beginPath();

        // A path of no length is not drawn, and a tap must leave a dot.
        context.moveTo(points[0].x + 0.01, points[0].y);
        points.forEach(({ x, y }) => context.lineTo(x, y));
        context.stroke();
    }
}
