/* Finds the text that a source or translation file can show. */
#ifndef FONT2GDRAM_SELECT_SCAN_H
#define FONT2GDRAM_SELECT_SCAN_H

#include "literals.h"

/* Each goes through the whole text. */
void scan_plain(source_cursor *scan);
void scan_c(source_cursor *scan);
void scan_json(source_cursor *scan);
void scan_gettext(source_cursor *scan);

#endif
