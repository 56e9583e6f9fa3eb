/* Characters that combine with the one before them. */
#ifndef FONT2GDRAM_READ_MARKS_H
#define FONT2GDRAM_READ_MARKS_H

#include <stdbool.h>
#include <stdint.h>

/* Whether it is a mark that takes no room of its own. */
bool mark_is_nonspacing(uint32_t code);

/* Whether such a mark also reaches over the next character. */
bool mark_is_double(uint32_t code);

#endif
