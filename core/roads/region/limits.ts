// The first two hold only when the whole extract is built. With a box, the rest of the file just streams past.
export const MAX_PACKED_EXTRACT_MB = 200;
export const MAX_XML_EXTRACT_MB = 2000;
/** What is kept in memory while building, box or not. */
export const MAX_NODES = 25_000_000;
