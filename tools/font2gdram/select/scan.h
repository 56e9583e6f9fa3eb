/* Finds the text that a source or translation file can show. */
#ifndef FONT2GDRAM_SELECT_SCAN_H
#define FONT2GDRAM_SELECT_SCAN_H

#include "literals.h"

/* Each goes through the whole text. */
void scan_plain(scanner *scan);
void scan_c(scanner *scan);
void scan_json(scanner *scan);
void scan_gettext(scanner *scan);

#endif
