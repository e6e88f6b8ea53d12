export const ERASED = 0;
export const BACKGROUND = 1;

/** The labels' colours, by number. */
export const COLORS = ['#000000', '#ff6470', '#34d981', '#ffd23f', '#3fd0ff', '#ff8ae2', '#ff9f45', '#a996ff', '#c5f25c', '#f2f4f8'];

export const LABELS = [...COLORS.keys()].slice(1);

/**
 * A colour as one element of a Uint32Array over an ImageData.
 * @param {string} color
 * @param {number} alpha
 */
export function pack(color, alpha) {
    const channels = [1, 3, 5].map(at => parseInt(color.slice(at, at + 2), 16));
    return new Uint32Array(Uint8Array.of(...channels, alpha).buffer)[0];
}
