export const CALL_CHANNEL = 'rolecast:call'
export const EVENT_CHANNEL = 'rolecast:event'
