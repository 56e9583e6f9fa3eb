/* Takes string literals apart, into the passages whose encoding readings.h decides. */
#ifndef FONT2GDRAM_SELECT_LITERALS_H
#define FONT2GDRAM_SELECT_LITERALS_H

#include "readings.h"

typedef struct scanner {
    readings *file;
    const char *start, *at; /* the text ends with a NUL, and its lines with "\n" */
    /* Private. */
    const char *counted;
    size_t line; /* of `counted` */
    /* The passage so far. Adjacent literals join, so a character's bytes may span two. */
    passage_kind kind;
    char *bytes;
    size_t size, first_line;
} scanner;

scanner scanner_open(readings *file, const char *text);
void scanner_close(scanner *scan);

/* Where the next byte is, if `at` is a backslash that escapes it; else `at`. */
const char *scanner_skip_backslash(const scanner *scan, const char *at);

/* Takes the next byte as it stands. */
void scanner_take_byte(scanner *scan, passage_kind kind);

/* The closing quote of the literal that opens here, or else the end of its line. */
const char *scanner_literal_end(const scanner *scan);

/* Each starts at the opening quote. In a `wide` literal, an escaped number is a character and not
 * a byte. */
void scanner_take_literal(scanner *scan, bool wide);
void scanner_take_raw_literal(scanner *scan);

/* What follows does not join what went before. */
void scanner_end_string(scanner *scan);

#endif
