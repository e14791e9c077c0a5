export type EventMap = object;
export type EventHandler<Payload> = (payload: Payload) => void;
export type Unsubscribe = () => void;

export interface Emitter<M extends EventMap> {
  on<Name extends keyof M>(event: Name, handler: EventHandler<M[Name]>): Unsubscribe;
  off<Name extends keyof M>(event: Name, handler: EventHandler<M[Name]>): void;
  once<Name extends keyof M>(event: Name, handler: EventHandler<M[Name]>): Unsubscribe;
  emit<Name extends keyof M>(event: Name, ...payload: undefined extends M[Name] ? [M[Name]?] : [M[Name]]): void;
  /** Removes the handlers of one event, or of all. */
  clear(event?: keyof M): void;
  listenerCount(event: keyof M): number;
}

/**
 * A typed event emitter. A handler that throws stops no other.
 *
 * @param onError Hears what a handler threw. By default that goes to the console.
 */
export function createEmitter<M extends EventMap>(
  onError: (error: unknown, event: keyof M) => void = (error) => console.error(error),
): Emitter<M> {
  /** For each event, its handlers and whether each is to run only once. */
  const handlers = new Map<keyof M, Map<EventHandler<never>, boolean>>();
  const off = (event: keyof M, handler: EventHandler<never>): void => void handlers.get(event)?.delete(handler);
  const subscriber =
    (isOnce: boolean) =>
    (event: keyof M, handler: EventHandler<never>): Unsubscribe => {
      handlers.set(event, (handlers.get(event) ?? new Map<EventHandler<never>, boolean>()).set(handler, isOnce));
      return () => off(event, handler);
    };
  return {
    on: subscriber(false),
    once: subscriber(true),
    off,
    emit(event, ...[payload]) {
      for (const [handler, isOnce] of [...(handlers.get(event) ?? [])]) {
        if (!handlers.get(event)?.has(handler)) continue;
        if (isOnce) off(event, handler);
        try {
          handler(payload as never);
        } catch (error) {
          onError(error, event);
        }
      }
    },
    clear: (event) => void (event === undefined ? handlers.clear() : handlers.delete(event)),
    listenerCount: (event) => handlers.get(event)?.size ?? 0,
  };
}
