/* What the parts of the reader of C arrays share. Private to c_array*.c. */
#ifndef TOOLS_COMMON_C_ARRAY_PARSER_H
#define TOOLS_COMMON_C_ARRAY_PARSER_H

#include "c_array.h"
#include "c_array_lexer.h"

enum {
    C_NAME_BUCKETS = 1 << 12,
    C_MAX_DIMENSIONS = 4
};

/* One #if that is open. */
typedef struct c_branch {
    bool is_active;  /* it and all around it are chosen */
    bool is_chosen;  /* its own condition holds */
    bool was_chosen; /* that, or an earlier one's did */
    bool is_dead;    /* it lies within `#if 0` */
} c_branch;

typedef struct c_parser {
    c_lexer lexer;
    c_file file;
    c_branch *branches;
    size_t depth;
    size_t padding; /* counts toward C_ARRAY_MAX_PADDING */
    /* A hash table of the constants, newest first. Links are indexes plus 1, and 0 ends a chain. */
    size_t buckets[C_NAME_BUCKETS], *links;
} c_parser;

/* What a declaration says of an array. */
typedef struct c_shape {
    size_t element_size; /* 0 if the type does not tell */
    size_t dimensions;
    size_t lengths[C_MAX_DIMENSIONS]; /* 0 where unknown */
} c_shape;

/* c_array_directives.c */

/* The innermost; outside any #if, one that is active. */
c_branch c_parser_branch(const c_parser *parser);
/* Carries out the directive at the token, if there is one. */
bool c_parser_take_directive(c_parser *parser);
/* `constant` needs only its value and kind. */
void c_parser_define(c_parser *parser, const c_token *name, c_constant constant);
const c_constant *c_parser_look_up(const c_parser *parser, const c_token *name);

/* c_array_expression.c */

/* Each takes an integer expression, and stops in front of the first token that is no part of it.
 * In a condition, an unknown name is 0 and a malformed whole is false. */
bool c_parser_take_value(c_parser *parser, int64_t *value);
bool c_parser_take_condition(c_parser *parser);

/* c_array_initialiser.c */

typedef enum c_list_form {
    C_LIST_BRACES, /* or a string */
    C_LIST_TABLE,  /* up to ST7920_TABLE_END */
    C_LIST_BARE    /* up to the end of the file */
} c_list_form;

/* Fills in the contents of `array`, or its problem. */
void c_parser_take_initialiser(c_parser *parser, c_list_form form, const c_shape *shape,
                               c_array *array);

#endif
