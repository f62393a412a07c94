// Keeps the page working under a browser's translator.
//
// Chrome's takes each text node out of the page and leaves <font> elements in its place. Preact
// would go on writing to the node that is gone. So such a node is made to come back as soon as
// Preact writes to it, removes it or inserts before it, and the translator then does its work anew.

const TRAPS = ["data", "parentNode", "nextSibling", "remove"] as const;

let hasMetTranslator = false;

export function isTranslated(): boolean {
  return hasMetTranslator;
}

/** An element's children as they were before these changes to them. */
function childrenBefore(parent: Node, records: MutationRecord[]): Node[] {
  const children: Node[] = [...parent.childNodes];
  for (const { previousSibling, addedNodes, removedNodes } of records.toReversed()) {
    const place = previousSibling ? children.indexOf(previousSibling) + 1 : 0;
    children.splice(place, addedNodes.length, ...removedNodes);
  }
  return children;
}

function watchLostTexts(parent: Node, before: Node[]): void {
  const isChild = (node: Node | null) =>
    node !== null && [...parent.childNodes].some((child) => child === node);
  const added = [...parent.childNodes].filter((node) => !before.includes(node));
  const isTranslation = (node: Node) =>
    node.nodeName === "FONT" || added.some((one) => one === node);
  // Each lost text, with the node that now stands where it stood.
  const lost = new Map<Text, Node | null>();
  let place = parent.firstChild;
  for (const node of before) {
    if (isChild(node)) place = node.nextSibling;
    else if (node instanceof Text) lost.set(node, place);
  }

  function restore(): void {
    const translations = [...parent.childNodes].filter(
      (node) => isTranslation(node) && !lost.has(node as Text),
    );
    for (const [text, standIn] of lost) {
      for (const name of TRAPS) Reflect.deleteProperty(text, name);
      if (!isChild(text)) parent.insertBefore(text, isChild(standIn) ? standIn : null);
    }
    for (const node of translations) node.remove();
  }

  /** Preact reads this on every pass, so it must not undo the translation of an unchanged text. */
  function nextSibling(text: Text): Node | null {
    // "Show original" has put it back.
    if (isChild(text)) return Reflect.get(Node.prototype, "nextSibling", text);
    const next = before[before.indexOf(text) + 1];
    if (lost.has(next as Text)) return next;
    let node = lost.get(text) ?? null;
    while (node && isTranslation(node)) node = node.nextSibling;
    return node;
  }

  for (const text of lost.keys()) {
    const restored = () => {
      restore();
      return text;
    };
    const traps: Record<(typeof TRAPS)[number], PropertyDescriptor> = {
      data: {
        get: () => text.nodeValue,
        set: (value) => {
          restored().data = value;
        },
      },
      parentNode: { get: () => restored().parentNode },
      nextSibling: { get: () => nextSibling(text) },
      remove: { value: () => restored().remove() },
    };
    for (const name of TRAPS)
      Object.defineProperty(text, name, { ...traps[name], configurable: true });
  }
}

export function surviveTranslation(): void {
  new MutationObserver((records) => {
    const isFont = ({ nodeName }: Node) => nodeName === "FONT";
    const translated = records.filter(({ addedNodes }) => [...addedNodes].some(isFont));
    for (const parent of new Set(translated.map(({ target }) => target))) {
      hasMetTranslator = true;
      const own = records.filter(({ target }) => target === parent);
      watchLostTexts(parent, childrenBefore(parent, own));
    }
  }).observe(document.body, { childList: true, subtree: true });
}
