export const CALL_CHANNEL = 'rolecast:call'
export const EVENT_CHANNEL = 'rolecast:event'
/** Apart from the page's calls, so that only the preload can name a path, and only a dropped file's. */
export const DROP_CHANNEL = 'rolecast:drop'
