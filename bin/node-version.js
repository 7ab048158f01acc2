const [major, minor] = process.versions.node.split('.').map(Number)

/** better-sqlite3 crashes a Node older than 22.14. @type {boolean} */
export const isNodeRecent = major > 22 || (major === 22 && minor >= 14)
