/* The constant arrays and named numbers of a C or C++ file, as sketches and converters write them.
 *
 * Nothing is included and no macro with arguments is expanded. Code is passed over, and so are
 * words such as PROGMEM and `code`. The text may be UTF-16, or in any encoding that extends ASCII.
 * A file of bare numbers, or of an assembler's DB lines, is one array without a name. */
#ifndef TOOLS_COMMON_C_ARRAY_H
#define TOOLS_COMMON_C_ARRAY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    C_ARRAY_MAX_FILE_MIB = 64,     /* for callers to enforce */
    C_ARRAY_MAX_PADDING = 1 << 22, /* elements in a file that are declared and not written */
    C_ARRAY_PROBLEM_SIZE = 120
};

/* From a #define, or from `name = 12` in a declaration or an enum. */
typedef struct c_constant {
    char *name;
    int64_t value;
    size_t line;
    bool has_value; /* false for a macro that is empty or no integer */
    bool is_macro;
    bool is_active; /* see c_array */
} c_constant;

/* A name in a table of pointers, and the number after it (or 0), as in `{frame1, 200}`. */
typedef struct c_reference {
    char *name;
    uint32_t number;
} c_reference;

typedef struct c_array {
    char *name;
    size_t line;
    /* A compiler that was given this file alone would see it. Arrays under any #if but `#if 0` are
     * listed, so a name may repeat. Within the braces, only the active branch is read. */
    bool is_active;
    bool has_branches; /* there is an #if within the braces */

    /* Why it is no array of integers, starting with "line N: ". If set, `bytes` is NULL. */
    char problem[C_ARRAY_PROBLEM_SIZE];
    bool is_cut_short; /* the problem is that the file ends within it */

    /* The elements, high byte first, with zeros up to the declared length. A string's own final
     * NUL is there only if that length has room for it. */
    uint8_t *bytes;
    size_t size;
    size_t element_size;  /* 1, 2 or 4 */
    size_t written_size;  /* the bytes that it spells out; with a problem, its numbers */
    size_t item_size;     /* the bytes of name[0] if it has several dimensions; else 0 */
    size_t line_size;     /* the bytes on each line but the last, if they agree; else 0 */
    bool is_string;       /* it was written as string literals */
    bool has_binary_rows; /* it has numbers such as B0101 or 0b00000101 */

    c_reference *references;
    size_t reference_count;

    /* Those since the statement before it, up to the end of its last line; one to a line. */
    char *comments;
} c_array;

/* Both lists are in the order of the file. */
typedef struct c_file {
    c_array *arrays;
    size_t array_count;
    c_constant *constants;
    size_t constant_count;
    char *comments; /* all of them */
} c_file;

/* Accepts any bytes, in time and memory that grow with `size`. What is no C has no arrays. */
c_file c_file_parse(const uint8_t *bytes, size_t size);
void c_file_free(c_file *file);

/* The first active one of that name, else the first, else NULL. */
const c_array *c_file_array(const c_file *file, const char *name);
/* The first active one of that name, or NULL. */
const c_constant *c_file_constant(const c_file *file, const char *name);

#endif
