/* Pairs of characters that look alike and that mappings and keyboards confuse, such as the micro
 * sign and the Greek mu. Each can stand in for the other. */
#ifndef FONT2GDRAM_TWINS_H
#define FONT2GDRAM_TWINS_H

#include "typeface.h"

/* Adds the twins of the members. */
void twins_extend(code_set *set);

/* Gives `face` each character that it lacks and whose twin `source` has, out of those in `wanted`,
 * or out of all if that is NULL. The two typefaces may be the same. */
void twins_stand_in(typeface *face, const typeface *source, const code_set *wanted);

#endif
