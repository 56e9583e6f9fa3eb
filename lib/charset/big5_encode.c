#include "charset.h"
#include "decoder.h"

uint16_t st7920_big5_from_unicode(uint32_t character)
{
    const uint16_t native = st7920i_native_big5(character);
    return native != 0 ? native : st7920i_charset_find(st7920i_big5_from_unicode, character);
}
