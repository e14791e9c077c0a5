/** The element that has the focus, however deep in shadow roots it is. */
export function deepFocusIn({ activeElement }: DocumentOrShadowRoot): Element | null {
  return (activeElement?.shadowRoot && deepFocusIn(activeElement.shadowRoot)) ?? activeElement;
}
