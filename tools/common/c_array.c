/* Finds the declarations among whatever else a file holds. */
#include "c_array.h"

#include <stdlib.h>
#include <string.h>

#include "c_array_parser.h"
#include "diag.h"

/* What has been seen since the last semicolon or brace. */
typedef struct statement {
    size_t comments_start;
    size_t element_size;
} statement;

/* 0 for other words, and for `int`, in which many programs keep bytes. */
static size_t size_of_type(const c_token *word)
{
    static const struct {
        const char *name;
        size_t size;
    } types[] = {{"char", 1},    {"uint8_t", 1}, {"int8_t", 1},   {"byte", 1},
                 {"uchar", 1},   {"u8", 1},      {"short", 2},    {"uint16_t", 2},
                 {"int16_t", 2}, {"u16", 2},     {"uint32_t", 4}, {"u32", 4}};
    for (size_t i = 0; i < sizeof types / sizeof *types; i++) {
        if (c_token_is(word, types[i].name)) {
            return types[i].size;
        }
    }
    return 0;
}

static void take_array(c_parser *parser, const c_token *name, c_list_form form,
                       const c_shape *shape, statement *current)
{
    c_lexer *lexer = &parser->lexer;
    c_array array = {.name = c_token_copy(name),
                     .line = name->line,
                     .is_active = c_parser_branch(parser).is_active};
    c_parser_take_initialiser(parser, form, shape, &array);
    const bool has_ended = c_lexer_accept(lexer, ";") || form != C_LIST_BRACES;
    const size_t end = form == C_LIST_BARE ? lexer->comments_length : lexer->token.earlier_comments;
    const c_token comments = {.text = lexer->comments + current->comments_start,
                              .length = end - current->comments_start};
    array.comments = c_token_copy(&comments);
    *current = (statement){end, has_ended ? 0 : current->element_size};

    c_file *file = &parser->file;
    file->arrays = c_list_grow(file->arrays, file->array_count, sizeof array);
    file->arrays[file->array_count++] = array;
}

static bool ends_declarator(const c_token *token)
{
    return token->kind == C_TOKEN_END || c_token_is(token, ";") || c_token_is(token, "{") ||
           c_token_is(token, "}") || c_token_is(token, "#");
}

static bool take_dimensions(c_parser *parser, c_shape *shape)
{
    c_lexer *lexer = &parser->lexer;
    while (shape->dimensions < C_MAX_DIMENSIONS && c_lexer_accept(lexer, "[")) {
        int64_t length = 0;
        const bool is_known =
            c_parser_take_value(parser, &length) && length > 0 && c_token_is(&lexer->token, "]");
        shape->lengths[shape->dimensions++] = is_known ? (size_t)length : 0;
        while (!c_lexer_accept(lexer, "]")) {
            if (ends_declarator(&lexer->token)) {
                return false;
            }
            c_lexer_advance(lexer);
        }
    }
    return true;
}

/* Such as PROGMEM, or U8G2_FONT_SECTION("name"). */
static void skip_attributes(c_lexer *lexer)
{
    size_t depth = 0;
    while (!ends_declarator(&lexer->token) &&
           (depth > 0 || lexer->token.kind == C_TOKEN_WORD || c_token_is(&lexer->token, "("))) {
        depth += c_token_is(&lexer->token, "(");
        depth -= c_token_is(&lexer->token, ")");
        c_lexer_advance(lexer);
    }
}

/* Takes a word, and the array or number that it turns out to name. */
static void take_word(c_parser *parser, statement *current)
{
    c_lexer *lexer = &parser->lexer;
    const c_token *token = &lexer->token;
    const c_token word = *token;
    c_lexer_advance(lexer);
    c_shape shape = {.element_size = current->element_size};
    if (size_of_type(&word) != 0) {
        current->element_size = size_of_type(&word);
    } else if (c_token_is(&word, "ST7920_TABLE_BEGIN") && c_lexer_accept(lexer, "(")) {
        const c_token name = *token;
        c_lexer_advance(lexer);
        take_array(parser, &name, C_LIST_TABLE, &(c_shape){.element_size = 1}, current);
    } else if (c_token_is(token, "[") && take_dimensions(parser, &shape)) {
        skip_attributes(lexer);
        const bool assigns = c_lexer_accept(lexer, "=");
        if (c_token_is(token, "{") || (assigns && token->kind == C_TOKEN_STRING)) {
            take_array(parser, &word, C_LIST_BRACES, &shape, current);
        }
    } else if (c_lexer_accept(lexer, "=")) {
        c_constant constant = {.has_value = true};
        if (c_parser_take_value(parser, &constant.value) &&
            (ends_declarator(token) || c_token_is(token, ","))) {
            c_parser_define(parser, &word, constant);
        }
    }
}

static bool starts_bare_list(const c_token *token)
{
    return token->kind == C_TOKEN_NUMBER || c_token_is(token, "{") || c_token_is(token, "DB");
}

static void take_file(c_parser *parser)
{
    c_lexer *lexer = &parser->lexer;
    const c_token *token = &lexer->token;
    statement current = {0};
    bool has_code = false;
    while (token->kind != C_TOKEN_END) {
        if (c_parser_take_directive(parser)) {
            continue;
        }
        if (c_parser_branch(parser).is_dead) {
            c_lexer_advance(lexer);
            continue;
        }
        if (!has_code && starts_bare_list(token)) {
            const c_token nameless = {.text = "", .line = token->line};
            take_array(parser, &nameless, C_LIST_BARE, &(c_shape){0}, &current);
        } else if (token->kind == C_TOKEN_WORD) {
            take_word(parser, &current);
        } else {
            const bool ends = ends_declarator(token);
            c_lexer_advance(lexer);
            current = ends ? (statement){.comments_start = token->earlier_comments} : current;
        }
        has_code = true;
    }
}

c_file c_file_parse(const uint8_t *bytes, size_t size)
{
    c_parser *parser = must_allocate(1, sizeof *parser);
    parser->lexer = c_lexer_open(bytes, size);
    take_file(parser);
    c_file file = parser->file;
    file.comments = c_token_copy(
        &(c_token){.text = parser->lexer.comments, .length = parser->lexer.comments_length});
    c_lexer_close(&parser->lexer);
    free(parser->branches);
    free(parser->links);
    free(parser);
    return file;
}

void c_file_free(c_file *file)
{
    for (size_t i = 0; i < file->array_count; i++) {
        c_array *array = &file->arrays[i];
        for (size_t j = 0; j < array->reference_count; j++) {
            free(array->references[j].name);
        }
        free(array->references);
        free(array->name);
        free(array->bytes);
        free(array->comments);
    }
    for (size_t i = 0; i < file->constant_count; i++) {
        free(file->constants[i].name);
    }
    free(file->comments);
    free(file->arrays);
    free(file->constants);
    *file = (c_file){0};
}

const c_array *c_file_array(const c_file *file, const char *name)
{
    const c_array *found = NULL;
    for (size_t i = 0; i < file->array_count && (found == NULL || !found->is_active); i++) {
        const c_array *array = &file->arrays[i];
        if (strcmp(array->name, name) == 0 && (found == NULL || array->is_active)) {
            found = array;
        }
    }
    return found;
}

const c_constant *c_file_constant(const c_file *file, const char *name)
{
    for (size_t i = 0; i < file->constant_count; i++) {
        if (file->constants[i].is_active && strcmp(file->constants[i].name, name) == 0) {
            return &file->constants[i];
        }
    }
    return NULL;
}
