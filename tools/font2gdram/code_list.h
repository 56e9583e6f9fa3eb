/* Characters in messages. */
#ifndef FONT2GDRAM_CODE_LIST_H
#define FONT2GDRAM_CODE_LIST_H

#include "code_set.h"

/* Such as "2 characters: U+00B0 °, U+6E29 温", cut short if there are very many. The caller
 * frees it. */
char *code_list_describe(const code_set *set);

#endif
