/* Encodings of strings, and conversion between Unicode and the two Chinese character sets.
 *
 * You name the encoding, since it cannot be guessed: some GB2312 words are valid UTF-8 too.
 * Each conversion has its own table in flash, which is linked only if you use that conversion. */
#ifndef ST7920GFX_ENCODING_H
#define ST7920GFX_ENCODING_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct st7920i_encoding st7920_encoding;

/* These give Unicode, so they work with every font. */
extern const st7920_encoding st7920_encoding_utf8;
extern const st7920_encoding st7920_encoding_gb2312; /* 15 KB of table */
extern const st7920_encoding st7920_encoding_big5;   /* as code page 950; 28 KB */

/* These need no table. They give ASCII and native characters, which only HZK files, the chip's
 * own ROM and fonts that font2gdram has keyed by native code can show. */
extern const st7920_encoding st7920_encoding_gb2312_native;
extern const st7920_encoding st7920_encoding_big5_native;

/* A native character is a two-byte code, such as 0xB0A1, in a private-use plane of Unicode. */
#define ST7920_NATIVE_GB2312(code) (UINT32_C(0x0F0000) | (code))
#define ST7920_NATIVE_BIG5(code) (UINT32_C(0x100000) | (code))

/* What a broken or cut-off sequence decodes to. No font has it, so it shows as a box. */
#define ST7920_BROKEN_CHARACTER UINT32_C(0x110000)

/* The length of a string that only its NUL ends. */
#define ST7920_UNTIL_NUL ((size_t)-1)

/* Decodes the first character of a string in RAM, which ends after `length` bytes or at a NUL,
 * whichever comes first. A NULL encoding is UTF-8.
 * Returns the bytes used, 1 to 4; at the end of the string it returns 0 and gives character 0.
 *
 * A well-formed pair that is outside its set, as GBK's additions are, gives a native character.
 * A four-byte form of GB18030 gives one ST7920_BROKEN_CHARACTER. */
size_t st7920_encoding_decode(const st7920_encoding *encoding, const char *text, size_t length,
                              uint32_t *character);

/* The Unicode for ASCII or a two-byte code, or 0 if the set has no such code. GB2312's A1A4 and
 * A1AA give U+00B7 and U+2014, as on Windows. BIG5 leaves out C6A1 to C8FE. */
uint32_t st7920_gb2312_to_unicode(uint16_t code);
uint32_t st7920_big5_to_unicode(uint16_t code);

/* The two-byte code for a character, or 0 if the set lacks it. ASCII gives itself, the no-break
 * space gives 0x20, and a native character of the same set gives its code.
 * Twins are accepted too: the micro, ohm, yen, cent and pound signs, and the code points that
 * older mappings gave to some punctuation. The tables take 19 KB and 31 KB. */
uint16_t st7920_gb2312_from_unicode(uint32_t character);
uint16_t st7920_big5_from_unicode(uint32_t character);

#ifdef __cplusplus
}
#endif

#endif
