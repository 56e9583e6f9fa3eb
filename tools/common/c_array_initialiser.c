/* From the braces or strings of an initialiser to the bytes that a compiler would store. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "c_array_parser.h"
#include "diag.h"

typedef struct element_list {
    c_parser *parser;
    const c_shape *shape;
    c_array *array;
    uint32_t *values;
    size_t count, written;
    size_t needed_size; /* the bytes that the widest value needs */
    size_t depth;       /* of braces */
    size_t first_item;  /* the elements in the first inner braces */
    bool has_numbers;
    /* The lines: which is being read, its elements, and those of the first. */
    size_t line, on_line, on_first_line;
    bool lines_differ;
} element_list;

/* Keeps the first problem. */
DIAG_PRINTF(2, 3) static void complain(element_list *list, const char *format, ...)
{
    char *problem = list->array->problem;
    if (problem[0] != '\0') {
        return;
    }
    const size_t used = (size_t)snprintf(problem, C_ARRAY_PROBLEM_SIZE,
                                         "line %zu: ", list->parser->lexer.token.line);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(problem + used, C_ARRAY_PROBLEM_SIZE - used, format, arguments);
    va_end(arguments);
}

static void append(element_list *list, uint32_t value)
{
    list->values = c_list_grow(list->values, list->count, sizeof value);
    list->values[list->count++] = value;
}

static void pad_to(element_list *list, uint64_t count)
{
    if (count <= list->count) {
        return;
    }
    if (count - list->count > C_ARRAY_MAX_PADDING - list->parser->padding) {
        complain(list, "it is declared far longer than it is written");
        return;
    }
    list->parser->padding += (size_t)count - list->count;
    while (list->count < count) {
        append(list, 0);
    }
}

/* The elements of one object at this depth of braces, with 0 for the whole; 0 if unknown. */
static uint64_t elements_at(const c_shape *shape, size_t depth)
{
    uint64_t count = depth < shape->dimensions;
    for (size_t i = depth; i < shape->dimensions && count <= UINT32_MAX; i++) {
        count *= shape->lengths[i];
    }
    return count;
}

static void complete_object(element_list *list, size_t depth)
{
    const uint64_t size = elements_at(list->shape, depth);
    if (size > 0 && list->count % size != 0) {
        pad_to(list, list->count - list->count % size + size);
    }
}

static void add_number(element_list *list, int64_t value, size_t line)
{
    c_array *array = list->array;
    if (array->reference_count > 0) {
        array->references[array->reference_count - 1].number = (uint32_t)value;
    }
    const int64_t magnitude = value < 0 ? ~value : value;
    const size_t size = magnitude > UINT16_MAX ? 4 : magnitude > UINT8_MAX ? 2 : 1;
    if (list->shape->element_size != 0 && size > list->shape->element_size) {
        complain(list, "%lld is too large for an element", (long long)value);
    }
    list->needed_size = size > list->needed_size ? size : list->needed_size;
    if (line != list->line && list->on_line > 0) {
        list->on_first_line = list->on_first_line != 0 ? list->on_first_line : list->on_line;
        list->lines_differ |= list->on_line != list->on_first_line;
        list->on_line = 0;
    }
    list->line = line;
    list->on_line++;
    list->written++;
    list->has_numbers = true;
    append(list, (uint32_t)value);
}

static void take_string(element_list *list)
{
    c_lexer *lexer = &list->parser->lexer;
    const char *end = lexer->token.text + lexer->token.length;
    for (const char *at = lexer->token.text; at < end;) {
        if (at[0] == '\\' && at[1] == '\n') {
            at += 2;
        } else {
            append(list, c_literal_take(&at));
            list->written++;
        }
    }
    list->array->is_string = true;
    c_lexer_advance(lexer);
    if (lexer->token.kind != C_TOKEN_STRING && list->depth + 1 == list->shape->dimensions &&
        list->depth > 0) {
        complete_object(list, list->depth);
    }
}

static void complain_of_token(element_list *list, const c_token *token)
{
    const size_t shown = token->length < 32 ? token->length : 32;
    for (size_t i = 0; i < shown; i++) {
        if (token->text[i] < ' ' || token->text[i] > '~') {
            complain(list, "expected a value such as 0x3c, not text outside a comment");
        }
    }
    complain(list, "expected a value such as 0x3c, not '%.*s'", (int)shown, token->text);
}

static bool is_binary_row(const c_token *token)
{
    return token->kind == C_TOKEN_NUMBER &&
           (token->text[0] == 'B' || (token->length >= 10 && token->text[1] == 'b'));
}

static void take_element(element_list *list)
{
    c_lexer *lexer = &list->parser->lexer;
    const c_token *token = &lexer->token;
    const size_t line = token->line;
    list->array->has_binary_rows |= is_binary_row(token);
    int64_t value = 0;
    if (c_parser_take_value(list->parser, &value)) {
        add_number(list, value, line);
        return;
    }
    if (token->kind == C_TOKEN_END) {
        return;
    }
    complain_of_token(list, token);
    c_array *array = list->array;
    if (token->kind == C_TOKEN_WORD) {
        array->references =
            c_list_grow(array->references, array->reference_count, sizeof(c_reference));
        array->references[array->reference_count++] = (c_reference){c_token_copy(token), 0};
    }
    if (!c_token_is(token, "}") && !c_token_is(token, ";")) {
        c_lexer_advance(lexer);
    }
}

/* Passes over directives, and the branches that they open and do not choose. */
static void skip_unchosen(element_list *list, size_t outer_depth)
{
    c_parser *parser = list->parser;
    size_t unchosen = 0; /* the depth of the outermost such branch */
    while (parser->lexer.token.kind != C_TOKEN_END) {
        if (c_parser_take_directive(parser)) {
            const c_branch branch = c_parser_branch(parser);
            const bool is_inner = parser->depth > outer_depth;
            if (unchosen == 0 || parser->depth <= unchosen) {
                unchosen = is_inner && !branch.is_chosen ? parser->depth : 0;
            }
            list->array->has_branches |= is_inner && !branch.is_dead;
        } else if (unchosen != 0) {
            c_lexer_advance(&parser->lexer);
        } else {
            return;
        }
    }
}

/* Takes what a form has between its elements. */
static bool take_separator(c_lexer *lexer, c_list_form form)
{
    if (form == C_LIST_TABLE) {
        return c_lexer_accept(lexer, "ST7920_TABLE_BYTES") || c_lexer_accept(lexer, "(") ||
               c_lexer_accept(lexer, ")") || c_lexer_accept(lexer, ",");
    }
    if (form == C_LIST_BARE && c_lexer_accept(lexer, ";")) {
        while (!lexer->token.starts_line && lexer->token.kind != C_TOKEN_END) {
            c_lexer_advance(lexer);
        }
        return true;
    }
    return c_lexer_accept(lexer, ",") || (form == C_LIST_BARE && c_lexer_accept(lexer, "DB"));
}

static void take_elements(element_list *list, c_list_form form)
{
    c_lexer *lexer = &list->parser->lexer;
    const size_t outer_depth = list->parser->depth;
    do {
        skip_unchosen(list, outer_depth);
        if (lexer->token.kind == C_TOKEN_END) {
            list->array->is_cut_short = form != C_LIST_BARE && list->array->problem[0] == '\0';
            if (list->array->is_cut_short) {
                complain(list, "the file ends within the array");
            }
            return;
        }
        if (take_separator(lexer, form)) {
            continue;
        }
        if (c_lexer_accept(lexer, "ST7920_TABLE_END")) {
            return;
        }
        if (c_token_is(&lexer->token, ";")) {
            complain(list, "a closing brace is missing");
            return;
        }
        if (c_lexer_accept(lexer, "{")) {
            list->depth++;
        } else if (c_lexer_accept(lexer, "}")) {
            if (list->depth > 0 && --list->depth > 0) {
                complete_object(list, list->depth);
                list->first_item = list->first_item != 0 ? list->first_item : list->count;
            }
        } else if (lexer->token.kind == C_TOKEN_STRING) {
            take_string(list);
        } else {
            take_element(list);
        }
    } while (form != C_LIST_BRACES || list->depth > 0 || lexer->token.kind == C_TOKEN_STRING);
}

static void store(const element_list *list)
{
    c_array *array = list->array;
    const c_shape *shape = list->shape;
    const size_t unit = shape->element_size != 0 ? shape->element_size : list->needed_size;
    array->element_size = unit;
    array->size = list->count * unit;
    array->written_size = list->written * unit;
    const uint64_t item = elements_at(shape, 1);
    array->item_size = (item != 0 && item <= list->count ? (size_t)item : list->first_item) * unit;
    const bool lines_agree = !list->lines_differ && list->on_line <= list->on_first_line;
    array->line_size = lines_agree ? list->on_first_line * unit : 0;
    array->bytes = must_allocate(array->size + 1, 1);
    for (size_t i = 0; i < array->size; i++) {
        array->bytes[i] = (uint8_t)(list->values[i / unit] >> 8 * (unit - 1 - i % unit));
    }
}

void c_parser_take_initialiser(c_parser *parser, c_list_form form, const c_shape *shape,
                               c_array *array)
{
    element_list list = {.parser = parser, .shape = shape, .array = array, .needed_size = 1};
    take_elements(&list, form);
    array->written_size = list.written;
    if (array->is_string && list.has_numbers) {
        complain(&list, "it mixes strings and numbers");
    }
    if (array->problem[0] == '\0') {
        complete_object(&list, 1);
        pad_to(&list, elements_at(shape, 0));
    }
    if (array->problem[0] == '\0') {
        store(&list);
    }
    free(list.values);
}
