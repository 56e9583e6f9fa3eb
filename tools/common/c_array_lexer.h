/* The tokens of C. Private to c_array*.c. */
#ifndef TOOLS_COMMON_C_ARRAY_LEXER_H
#define TOOLS_COMMON_C_ARRAY_LEXER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum c_token_kind {
    C_TOKEN_END,
    C_TOKEN_WORD,   /* also a malformed number */
    C_TOKEN_NUMBER, /* also a character in single quotes */
    C_TOKEN_STRING,
    C_TOKEN_SIGN
} c_token_kind;

typedef struct c_token {
    c_token_kind kind;
    const char *text; /* of a string, what is between the quotes */
    size_t length, line;
    uint32_t value;
    bool starts_line;
    /* The length of the lexer's comments at the end of the line of the token before. */
    size_t earlier_comments;
} c_token;

typedef struct c_lexer {
    c_token token;
    bool in_directive; /* while set, the end of the line is C_TOKEN_END */
    char *comments;    /* all so far, each with a newline after it */
    size_t comments_length;
    /* Private. */
    char *text;
    const char *next;
    size_t line, comments_capacity;
} c_lexer;

/* Copies the bytes, and reads the first token. */
c_lexer c_lexer_open(const uint8_t *bytes, size_t size);
void c_lexer_close(c_lexer *lexer);

void c_lexer_advance(c_lexer *lexer);
/* Advances if the token is this word or sign. */
bool c_lexer_accept(c_lexer *lexer, const char *text);

bool c_token_is(const c_token *token, const char *text);
/* The caller frees it. */
char *c_token_copy(const c_token *token);

/* Takes one character or escape sequence from a literal that has some left. */
uint8_t c_literal_take(const char **text);

/* Returns `items`, moved if need be so that it has room for item number `count`. It must have
 * come from this function, or be NULL. */
void *c_list_grow(void *items, size_t count, size_t item_size);

#endif
