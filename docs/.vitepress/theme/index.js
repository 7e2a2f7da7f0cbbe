import '@shikijs/twoslash/style-rich.css';
import { inBrowser } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import './style.css';

const margin = 8;

/** Puts a word's hover under it, or over it if there is no room, and within the window. */
function placeHover({ target }) {
  const word = target.closest('.twoslash-hover');
  const popup = word?.querySelector('.twoslash-popup-container');
  if (!popup) return;
  const { left, top, bottom } = word.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  popup.style.left = `${Math.min(left, clientWidth - popup.offsetWidth - margin)}px`;
  popup.style.top = `${bottom + popup.offsetHeight < clientHeight ? bottom : top - popup.offsetHeight}px`;
}

if (inBrowser) document.addEventListener('mouseover', placeHover);

export default DefaultTheme;
