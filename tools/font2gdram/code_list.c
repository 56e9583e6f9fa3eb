#include "code_list.h"

#include <inttypes.h>
#include <stdlib.h>

#include "common/diag.h"
#include "common/text_file.h"

enum {
    MAX_LISTED = 100
};

char *code_list_describe(const code_set *set)
{
    const size_t count = code_set_count(set);
    char *text = must_format("%zu character%s:", count, count == 1 ? "" : "s");
    size_t listed = 0;
    for (uint32_t code = 0; listed <= MAX_LISTED && code_set_seek(set, &code); code++) {
        char utf8[1 + TEXT_UTF8_SIZE] = "";
        if (code_is_printable(code)) {
            utf8[0] = ' ';
            text_to_utf8(code, utf8 + 1);
        }
        char *longer = listed < MAX_LISTED ? must_format("%s%s U+%04" PRIX32 "%s", text,
                                                         listed != 0 ? "," : "", code, utf8)
                                           : must_format("%s and %zu more", text, count - listed);
        free(text);
        text = longer;
        listed++;
    }
    return text;
}
