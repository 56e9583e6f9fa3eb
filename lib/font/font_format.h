/* Font format 1: the same bytes in a file and in a generated table. Numbers are little-endian,
 * and offsets count from the first byte. docs/formats.md describes it for users.
 *
 * A glyph is found in one of three places:
 * - the direct range, an array of entries indexed by code, for ASCII and its neighbours;
 * - the cell set, whose glyphs share one box and so need no entry, for ideographs;
 * - the entry set, for the rest.
 *
 * A set is a hash table. Its index holds mask + 2 bucket starts, then a key for each glyph, all
 * 16-bit. The key is the low half of the code and the bucket is (key + plane) & mask. Keys rise
 * within a bucket, so the worst case is a binary search. No plane in a set exceeds its mask,
 * which makes bucket and key name one code. The body has a cell or an entry for each key. */
#ifndef ST7920I_FONT_FORMAT_H
#define ST7920I_FONT_FORMAT_H

#define FONT_MAGIC "STGF"

enum {
    FONT_VERSION = 1,
    FONT_CHECKSUM_SIZE = 4 /* the file ends with the CRC-32 (as zlib's) of all before it */
};

/* The header. */
enum {
    FONT_AT_MAGIC = 0,
    FONT_AT_VERSION = 4,
    FONT_AT_ASCENT = 5,
    FONT_AT_DESCENT = 6,
    FONT_AT_RESERVED = 7,      /* 0 */
    FONT_AT_SIZE = 8,          /* 32 bits: the whole file */
    FONT_AT_DIRECT_FIRST = 12, /* first + count is at most 256 */
    FONT_AT_DIRECT_COUNT = 13,
    FONT_AT_PAIR_COUNT = 14, /* 16 bits */
    FONT_AT_PAIRS = 16,      /* 24-bit offset */
    FONT_AT_CELL_BOX = 19,
    FONT_AT_CELL_SET = 24,
    FONT_AT_ENTRY_SET = 32,
    FONT_HEADER_SIZE = 40 /* the direct range follows */
};

/* A box. Its bitmap is `height` rows of (width + 7) / 8 bytes, bit 7 leftmost, padded with 0. */
enum {
    BOX_AT_WIDTH = 0, /* a blank glyph has width and height 0 */
    BOX_AT_HEIGHT = 1,
    BOX_AT_LEFT = 2, /* signed: from the pen to the first column */
    BOX_AT_TOP = 3,  /* signed: from the baseline down to the first row, so usually -ascent */
    BOX_AT_ADVANCE = 4,
    BOX_SIZE = 5
};

/* An entry. */
enum {
    ENTRY_AT_BITMAP = 0, /* 24-bit offset; 0 in the direct range means no such glyph */
    ENTRY_AT_BOX = 3,
    ENTRY_SIZE = 8
};

/* A set. An empty one still has an index: mask 0 and two starts of 0. */
enum {
    SET_AT_MASK = 0,  /* 16 bits: the number of buckets, a power of two up to 16,384, less 1 */
    SET_AT_INDEX = 2, /* 24-bit offset */
    SET_AT_BODY = 5,  /* 24-bit offset */
    SET_SIZE = 8
};

/* A kerning pair of 16-bit codes. Pairs are sorted by the first code, then by the second. */
enum {
    PAIR_AT_FIRST = 0,
    PAIR_AT_SECOND = 2,
    PAIR_AT_SHIFT = 4, /* signed dots, added to the pen between the two */
    PAIR_SIZE = 5
};

#endif
