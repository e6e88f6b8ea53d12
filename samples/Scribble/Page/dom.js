/**
 * @template {HTMLElement} [T=HTMLElement]
 * @param {string} id
 * @param {new () => T} [type]
 * @returns {T}
 */
export function element(id, type) {
    const found = document.getElementById(id);
    if (!(found instanceof (type ?? HTMLElement))) throw new TypeError(`The page has no fitting #${id}.`);
    return /** @type {T} */ (found);
}

/**
 * Writing the same text again would still cost a layout.
 * @param {string} id
 * @param {string} text
 */
export function setText(id, text) {
    if (element(id).textContent !== text) element(id).textContent = text;
}

/** @param {string} selector */
export const buttons = selector => /** @type {HTMLButtonElement[]} */ ([...document.querySelectorAll(selector)]);

/**
 * A canvas's context, at a size and with no transform.
 * @param {string} id
 * @param {number} width
 * @param {number} height
 */
export function surface(id, width, height) {
    const canvas = element(id, HTMLCanvasElement);
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
    context.resetTransform();
    return context;
}
