#include "scratch.h"

#include <criterion/criterion.h>
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common/diag.h"
#include "common/input.h"

static char *folder;
static void **kept;
static size_t kept_count;

static void *keep(void *memory)
{
    kept = must_reallocate(kept, kept_count + 1, sizeof *kept);
    kept[kept_count++] = memory;
    return memory;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk)
{
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

static void remove_folder(void)
{
    nftw(folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

const char *scratch_path(const char *name)
{
    if (folder == NULL) {
        const char *parent = getenv("TMPDIR");
        folder = must_format("%s/st7920-test-XXXXXX", parent != NULL ? parent : "/tmp");
        cr_assert_not_null(mkdtemp(folder), "cannot make %s", folder);
        atexit(remove_folder);
    }
    return keep(must_format("%s/%s", folder, name));
}

const char *scratch_write(const char *name, const void *bytes, size_t size)
{
    const char *path = scratch_path(name);
    FILE *file = fopen(path, "wb");
    cr_assert_not_null(file, "cannot create %s", path);
    const bool written = size == 0 || fwrite(bytes, size, 1, file) == 1;
    cr_assert(fclose(file) == 0 && written, "cannot write %s", path);
    return path;
}

const char *scratch_write_text(const char *name, const char *text)
{
    return scratch_write(name, text, strlen(text));
}

const char *read_whole_file(const char *path, size_t *size)
{
    input_file file;
    cr_assert(input_read(&file, path, 1024 * INPUT_MIB), "cannot read %s", path);
    if (size != NULL) {
        *size = file.size;
    }
    return keep(file.bytes);
}
