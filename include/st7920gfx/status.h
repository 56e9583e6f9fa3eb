/* The result of every call that can fail. */
#ifndef ST7920GFX_STATUS_H
#define ST7920GFX_STATUS_H

#ifdef __cplusplus
extern "C" {
#endif

typedef enum st7920_status {
    ST7920_OK = 0,
    ST7920_ERROR_ARGUMENT,    /* a value outside its stated range; nothing was done */
    ST7920_ERROR_SPACE,       /* a buffer is too small */
    ST7920_ERROR_UNSUPPORTED, /* this bus, panel or memory mode cannot do that */
    ST7920_ERROR_STATE,       /* the object is not ready for that call */
    ST7920_ERROR_IO,          /* for your callbacks to return when a transfer fails */
    ST7920_ERROR_TIMEOUT,     /* the chip stayed busy; is it plugged in? */
    ST7920_ERROR_FORMAT,      /* stored data is damaged or of another kind */
    ST7920_ERROR_VERSION,     /* stored data is from a later release */
    ST7920_ERROR_CHARACTER    /* text holds a character that cannot be shown */
} st7920_status;

/* A short English name, such as "timeout". Never NULL. On AVR the names take RAM. */
const char *st7920_status_get_name(st7920_status status);

#ifdef __cplusplus
}
#endif

#endif
