import { element } from './dom.js';

// Messages hold file names, so they only ever go into textContent.

/** @typedef {{name: string, action: () => void}} Remedy */

export function dismiss() {
    element('notice').hidden = true;
}

/**
 * @param {string} message
 * @param {Remedy} [remedy]
 */
export function tell(message, remedy) {
    element('message').textContent = message;
    Object.assign(element('remedy'), { hidden: !remedy, textContent: remedy?.name, onclick: () => { dismiss(); remedy?.action(); } });
    Object.assign(element('notice'), { hidden: false, className: '' });
}

/**
 * @param {unknown} failure
 * @param {Remedy} [remedy]
 */
export function complain(failure, remedy) {
    tell(failure instanceof Error ? failure.message : `${failure}`, remedy);
    element('notice').className = 'problem';
}

element('dismiss').onclick = dismiss;
