/* #define and #if, and the table of named numbers. */
#include "c_array_parser.h"

enum {
    /* A name is forgotten behind this many of its bucket, so that no file is slow. */
    LONGEST_CHAIN = 256
};

static size_t bucket_of(const c_token *name)
{
    size_t hash = 0;
    for (size_t i = 0; i < name->length; i++) {
        hash = hash * 31 + (uint8_t)name->text[i];
    }
    return hash % C_NAME_BUCKETS;
}

c_branch c_parser_branch(const c_parser *parser)
{
    return parser->depth > 0 ? parser->branches[parser->depth - 1] : (c_branch){.is_active = true};
}

void c_parser_define(c_parser *parser, const c_token *name, c_constant constant)
{
    c_file *file = &parser->file;
    const size_t index = file->constant_count++;
    constant.name = c_token_copy(name);
    constant.line = name->line;
    constant.is_active = c_parser_branch(parser).is_active;
    file->constants = c_list_grow(file->constants, index, sizeof constant);
    file->constants[index] = constant;
    parser->links = c_list_grow(parser->links, index, sizeof *parser->links);
    parser->links[index] = parser->buckets[bucket_of(name)];
    parser->buckets[bucket_of(name)] = index + 1;
}

/* Active code sees only active names. Other code sees the newest, most likely of its own branch. */
const c_constant *c_parser_look_up(const c_parser *parser, const c_token *name)
{
    const bool must_be_active = c_parser_branch(parser).is_active;
    size_t link = parser->buckets[bucket_of(name)];
    for (size_t steps = 0; link != 0 && steps < LONGEST_CHAIN; steps++) {
        const c_constant *constant = &parser->file.constants[link - 1];
        if (c_token_is(name, constant->name) && (constant->is_active || !must_be_active)) {
            return constant;
        }
        link = parser->links[link - 1];
    }
    return NULL;
}

/* Paint programs copy a file's name into an XBM, as in `#define my logo-2_width 16`. The last
 * word before a final number then stands for the name. */
static void take_define(c_parser *parser)
{
    c_lexer *lexer = &parser->lexer;
    c_token name = lexer->token;
    c_lexer_advance(lexer);
    c_constant constant = {.is_macro = true};
    const bool has_arguments = name.text[name.length] == '(';
    constant.has_value = !has_arguments && c_parser_take_value(parser, &constant.value) &&
                         lexer->token.kind == C_TOKEN_END;
    c_token before = {0};
    c_token last = {0};
    for (; lexer->token.kind != C_TOKEN_END; c_lexer_advance(lexer)) {
        before = last;
        last = lexer->token;
    }
    if (before.kind == C_TOKEN_WORD && last.kind == C_TOKEN_NUMBER) {
        name = before;
        constant.value = last.value;
        constant.has_value = true;
    }
    if (name.kind == C_TOKEN_WORD) {
        c_parser_define(parser, &name, constant);
    }
}

/* Starts the next branch of the innermost #if. The token is the directive's name. */
static void take_branch(c_parser *parser)
{
    c_lexer *lexer = &parser->lexer;
    const bool was_chosen = parser->branches[--parser->depth].was_chosen;
    const c_branch outer = c_parser_branch(parser);
    const c_token directive = lexer->token;
    c_lexer_advance(lexer);
    const bool is_zero = c_token_is(&lexer->token, "0");
    bool holds = true;
    if (c_token_is(&directive, "ifdef") || c_token_is(&directive, "ifndef")) {
        const c_constant *constant = c_parser_look_up(parser, &lexer->token);
        holds = (constant != NULL && constant->is_macro) == c_token_is(&directive, "ifdef");
    } else if (!c_token_is(&directive, "else")) {
        holds = c_parser_take_condition(parser);
    }
    const bool is_chosen = holds && !was_chosen;
    parser->branches[parser->depth++] = (c_branch){.is_active = outer.is_active && is_chosen,
                                                   .is_chosen = is_chosen,
                                                   .was_chosen = was_chosen || holds,
                                                   .is_dead = outer.is_dead || (is_zero && !holds)};
}

bool c_parser_take_directive(c_parser *parser)
{
    c_lexer *lexer = &parser->lexer;
    const c_token *token = &lexer->token;
    if (!token->starts_line || !c_token_is(token, "#")) {
        return false;
    }
    lexer->in_directive = true;
    c_lexer_advance(lexer);
    if (c_token_is(token, "if") || c_token_is(token, "ifdef") || c_token_is(token, "ifndef")) {
        parser->branches = c_list_grow(parser->branches, parser->depth, sizeof(c_branch));
        parser->branches[parser->depth++] = (c_branch){0};
        take_branch(parser);
    } else if (parser->depth > 0 && (c_token_is(token, "elif") || c_token_is(token, "else"))) {
        take_branch(parser);
    } else if (parser->depth > 0 && c_token_is(token, "endif")) {
        parser->depth--;
    } else if (!c_parser_branch(parser).is_dead && c_lexer_accept(lexer, "define")) {
        take_define(parser);
    }
    while (token->kind != C_TOKEN_END) {
        c_lexer_advance(lexer);
    }
    lexer->in_directive = false;
    c_lexer_advance(lexer);
    return true;
}
