#include "wrap.h"

#include "line_filling.h"

/* Finding a glyph takes much of the stack, so the other steps are not below this one. */
void st7920i_wrap_line(st7920i_paragraph *paragraph)
{
    st7920i_filling line;
    line.start = paragraph->at;
    line.room = paragraph->box_width;
    line.revised = false;
    paragraph->ellipsis_left = 0;
    do {
        st7920i_filling_start(&line, paragraph);
        while (st7920i_filling_take(&line, paragraph)) {
            st7920i_set_character(&paragraph->setter);
            if (!st7920i_filling_add(&line, paragraph)) {
                break;
            }
        }
    } while (st7920i_filling_revise(&line, paragraph, st7920i_filling_cuts_text(paragraph)));
    if (paragraph->width < 0) {
        paragraph->width = 0;
    }
}
