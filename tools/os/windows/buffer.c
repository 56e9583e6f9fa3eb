/* Windows has no stream in memory, but keeps a file marked temporary in its cache. */
#include <fcntl.h>
#include <io.h>
#include <stdlib.h>

#include "os/os.h"
#include "win32.h"

FILE *os_buffer_open(os_buffer *buffer)
{
    *buffer = (os_buffer){0};
    wchar_t folder[MAX_PATH + 1];
    wchar_t name[MAX_PATH];
    if ((GetTempPathW(MAX_PATH + 1, folder) == 0 ||
         GetTempFileNameW(folder, L"lcd", 0, name) == 0) &&
        GetTempFileNameW(L".", L"lcd", 0, name) == 0) {
        win32_fail();
        return NULL;
    }
    const int descriptor = _wopen(name, _O_RDWR | _O_BINARY | _O_TEMPORARY | _O_SHORT_LIVED);
    buffer->stream = descriptor >= 0 ? _fdopen(descriptor, "w+b") : NULL;
    return buffer->stream;
}

static bool read_back(os_buffer *buffer)
{
    const int64_t size = ftello(buffer->stream);
    if (size < 0 || fflush(buffer->stream) != 0 || ferror(buffer->stream)) {
        return false;
    }
    buffer->bytes = calloc((size_t)size + 1, 1);
    if (buffer->bytes == NULL || fseek(buffer->stream, 0, SEEK_SET) != 0) {
        return false;
    }
    buffer->size = fread(buffer->bytes, 1, (size_t)size, buffer->stream);
    return buffer->size == (size_t)size;
}

bool os_buffer_close(os_buffer *buffer)
{
    const bool whole = read_back(buffer);
    fclose(buffer->stream);
    buffer->stream = NULL;
    return whole;
}
