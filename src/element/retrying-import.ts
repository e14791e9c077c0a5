/**
 * Makes an `import()` one that can be tried again. Chromium remembers a failed import and never asks for it again, but
 * its message names the URL, which can be varied.
 */
export function retrying<Module>(load: () => Promise<Module>): () => Promise<Module> {
  let attempts = 0;
  return () => {
    const attempt = attempts++;
    return load().catch((error: Error) => {
      const [, address] = /imported module: (https?:\S+)$/.exec(error.message) ?? [];
      if (!address || !attempt) throw error;
      const url = new URL(address);
      url.searchParams.set('attempt', `${attempt}`);
      return import(/* @vite-ignore */ /* webpackIgnore: true */ url.href) as Promise<Module>;
    });
  };
}
