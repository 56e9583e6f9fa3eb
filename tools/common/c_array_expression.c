/* Integer constant expressions, by Dijkstra's shunting yard. */
#include "c_array_parser.h"

enum {
    STACK_SIZE = 32,
    BRACKET = 0, /* as a precedence: nothing reduces past it */
    UNARY = 11
};

typedef struct operation {
    const char *sign;
    char code;
    int precedence;
} operation;

static const operation prefixes[] = {
    {"(", '(', BRACKET}, {"-", '-', UNARY}, {"+", '+', UNARY},
    {"~", '~', UNARY},   {"!", '!', UNARY}, {0},
};

static const operation infixes[] = {
    {"||", 'o', 1}, {"&&", 'a', 2}, {"|", '|', 3},  {"^", '^', 4}, {"&", '&', 5},
    {"==", '=', 6}, {"!=", 'n', 6}, {"<", '<', 7},  {">", '>', 7}, {"<=", '[', 7},
    {">=", ']', 7}, {"<<", 'l', 8}, {">>", 'r', 8}, {"+", '+', 9}, {"-", '-', 9},
    {"*", '*', 10}, {"/", '/', 10}, {"%", '%', 10}, {0},
};

/* Each operation waits with its left operand, which is 0 for a prefix. */
typedef struct yard {
    struct waiting {
        const operation *operation;
        int64_t left;
    } stack[STACK_SIZE];
    size_t depth;
    int64_t value;
} yard;

static const operation *find(const operation *table, const c_token *token)
{
    for (; token->kind == C_TOKEN_SIGN && table->sign != NULL; table++) {
        if (c_token_is(token, table->sign)) {
            return table;
        }
    }
    return NULL;
}

/* Both operands lie within 33 bits, so nothing overflows. */
static int64_t apply(char code, int64_t left, int64_t right)
{
    /* clang-format off */
    switch (code) {
    case 'o': return left || right;
    case 'a': return left && right;
    case '|': return left | right;
    case '^': return left ^ right;
    case '&': return left & right;
    case '=': return left == right;
    case 'n': return left != right;
    case '<': return left < right;
    case '>': return left > right;
    case '[': return left <= right;
    case ']': return left >= right;
    case 'l': return (int64_t)((uint64_t)left << (right & 31));
    case 'r': return left >> (right & 31);
    case '+': return left + right;
    case '-': return left - right;
    case '*': return (int64_t)((uint64_t)left * (uint64_t)right);
    case '/': return right != 0 ? left / right : INT64_MAX;
    case '%': return right != 0 ? left % right : INT64_MAX;
    case '~': return ~right;
    default: return !right;
    }
    /* clang-format on */
}

/* False if a result is undefined or too large. */
static bool reduce(yard *work, int precedence)
{
    while (work->depth > 0 && work->stack[work->depth - 1].operation->precedence >= precedence) {
        const struct waiting *top = &work->stack[--work->depth];
        work->value = apply(top->operation->code, top->left, work->value);
        if (work->value > UINT32_MAX || work->value < -(int64_t)UINT32_MAX) {
            return false;
        }
    }
    return true;
}

static bool push(yard *work, const operation *waiting, int64_t left)
{
    if (work->depth == STACK_SIZE) {
        return false;
    }
    work->stack[work->depth++] = (struct waiting){waiting, left};
    return true;
}

/* `defined X`, and the ENABLED(X) and DISABLED(X) of Marlin. */
static bool take_macro_test(c_parser *parser, int64_t *value)
{
    c_lexer *lexer = &parser->lexer;
    const bool negated = c_lexer_accept(lexer, "DISABLED");
    if (!negated && !c_lexer_accept(lexer, "defined") && !c_lexer_accept(lexer, "ENABLED")) {
        return false;
    }
    const bool bracketed = c_lexer_accept(lexer, "(");
    const c_constant *constant = c_parser_look_up(parser, &lexer->token);
    *value = (constant != NULL && constant->is_macro) != negated;
    c_lexer_advance(lexer);
    return !bracketed || c_lexer_accept(lexer, ")");
}

static bool take_atom(c_parser *parser, bool is_condition, int64_t *value)
{
    const c_token *token = &parser->lexer.token;
    if (token->kind == C_TOKEN_NUMBER) {
        *value = token->value;
    } else if (token->kind != C_TOKEN_WORD) {
        return false;
    } else if (is_condition && take_macro_test(parser, value)) {
        return true;
    } else {
        const c_constant *constant = c_parser_look_up(parser, token);
        const bool is_known = constant != NULL && constant->has_value;
        if (!is_known && !is_condition) {
            return false;
        }
        *value = is_known ? constant->value : 0;
    }
    c_lexer_advance(&parser->lexer);
    return true;
}

/* Unknown words in brackets are a cast. */
static bool take_operand(c_parser *parser, bool is_condition, yard *work)
{
    c_lexer *lexer = &parser->lexer;
    for (;;) {
        const operation *prefix = NULL;
        for (const operation *next; (next = find(prefixes, &lexer->token)) != NULL; prefix = next) {
            if (!push(work, next, 0)) {
                return false;
            }
            c_lexer_advance(lexer);
        }
        if (take_atom(parser, is_condition, &work->value)) {
            return true;
        }
        if (prefix == NULL || prefix->precedence != BRACKET) {
            return false;
        }
        while (lexer->token.kind == C_TOKEN_WORD || c_token_is(&lexer->token, "*")) {
            c_lexer_advance(lexer);
        }
        if (!c_lexer_accept(lexer, ")")) {
            return false;
        }
        work->depth--;
    }
}

static bool take_expression(c_parser *parser, bool is_condition, int64_t *value)
{
    c_lexer *lexer = &parser->lexer;
    yard work;
    work.depth = 0;
    while (take_operand(parser, is_condition, &work)) {
        const operation *infix = NULL;
        while ((infix = find(infixes, &lexer->token)) == NULL) {
            if (!reduce(&work, BRACKET + 1)) {
                return false;
            }
            if (work.depth == 0) {
                *value = work.value;
                return true;
            }
            if (!c_lexer_accept(lexer, ")")) {
                return false;
            }
            work.depth--;
        }
        if (!reduce(&work, infix->precedence) || !push(&work, infix, work.value)) {
            return false;
        }
        c_lexer_advance(lexer);
    }
    return false;
}

bool c_parser_take_value(c_parser *parser, int64_t *value)
{
    return take_expression(parser, false, value);
}

bool c_parser_take_condition(c_parser *parser)
{
    int64_t value = 0;
    return take_expression(parser, true, &value) && value != 0;
}
