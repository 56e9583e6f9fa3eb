#include "st7920gfx/status.h"

const char *st7920_status_get_name(st7920_status status)
{
    switch (status) {
    case ST7920_OK:
        return "ok";
    case ST7920_ERROR_ARGUMENT:
        return "bad argument";
    case ST7920_ERROR_SPACE:
        return "buffer too small";
    case ST7920_ERROR_UNSUPPORTED:
        return "unsupported";
    case ST7920_ERROR_STATE:
        return "not ready";
    case ST7920_ERROR_IO:
        return "I/O error";
    case ST7920_ERROR_TIMEOUT:
        return "timeout";
    case ST7920_ERROR_FORMAT:
        return "damaged data";
    case ST7920_ERROR_VERSION:
        return "newer format";
    case ST7920_ERROR_CHARACTER:
        return "missing character";
    }
    return "unknown";
}
