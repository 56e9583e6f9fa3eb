/* Takes string literals apart, into the passages whose encoding readings.h decides. */
#ifndef FONT2GDRAM_SELECT_LITERALS_H
#define FONT2GDRAM_SELECT_LITERALS_H

#include "readings.h"

typedef struct source_cursor {
    readings *file;
    const char *start, *at; /* the text ends with a NUL, and its lines with "\n" */
    /* Private. */
    const char *counted;
    size_t line; /* of `counted` */
    /* The passage so far. Adjacent literals join, so a character's bytes may span two. */
    passage_kind kind;
    char *bytes;
    size_t size, first_line;
} source_cursor;

source_cursor cursor_open(readings *file, const char *text);
void cursor_close(source_cursor *scan);

/* Where the next byte is, if `at` is a backslash that escapes it; else `at`. */
const char *cursor_skip_backslash(const source_cursor *scan, const char *at);

/* Takes the next byte as it stands. */
void cursor_take_byte(source_cursor *scan, passage_kind kind);

/* The closing quote of the literal that opens here, or else the end of its line. */
const char *cursor_literal_end(const source_cursor *scan);

/* Each starts at the opening quote. In a `wide` literal, an escaped number is a character and not
 * a byte. */
void cursor_take_literal(source_cursor *scan, bool wide);
void cursor_take_raw_literal(source_cursor *scan);

/* What follows does not join what went before. */
void cursor_end_string(source_cursor *scan);

#endif
