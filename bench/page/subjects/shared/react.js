import { createElement as element } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { VIEW_HEIGHT } from '../../shapes.js';

/** These subjects are only scrolled, so they give no controls. */
export function mountComponent(view, component, props) {
  flushSync(() => createRoot(view).render(element(component, { style: { height: VIEW_HEIGHT }, ...props })));
  return {};
}
