/* The encodings as tables, which generate.c writes and decoder.c reads.
 *
 * A sequence of up to three bytes has their value as its key, the first highest. GB18030's
 * sequences of four are counted from TABLE_FOUR_BYTE_KEYS. A table lists the runs of consecutive
 * keys that have consecutive characters, in order, each as three LEB128 numbers: the keys since
 * the last run, the length, and the step from the last run's characters, with its sign in bit 0. */
#ifndef TOOLS_OS_TABLES_H
#define TOOLS_OS_TABLES_H

#include <stddef.h>
#include <stdint.h>

enum {
    TABLE_FOUR_BYTE_KEYS = 0x1000000,
    /* Four bytes are a lead, a digit, a lead and a digit. */
    TABLE_FIRST_LEAD = 0x81,
    TABLE_LEADS = 126,
    TABLE_DIGITS = 10
};

typedef struct encoding_table {
    const char *names; /* in lower case without punctuation, each between spaces */
    const uint8_t *runs;
    size_t run_count;
    size_t longest; /* bytes in a sequence */
} encoding_table;

/* Ends with NULL names. */
extern const encoding_table encoding_tables[];

#endif
