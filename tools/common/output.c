#include "output.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "diag.h"

bool output_is_standard(const char *path)
{
    return path == NULL || strcmp(path, "-") == 0;
}

bool output_is_terminal(const char *path)
{
    return output_is_standard(path) && os_is_terminal(stdout);
}

bool output_spares_input(const char *path, const char *input)
{
    if (!output_is_standard(path) && os_kind_of(path) == OS_FILE && os_is_same_file(path, input)) {
        return diag_error(path, "is also an input; choose another output file");
    }
    return true;
}

static bool fail(const output_file *output)
{
    return diag_error(output->path != NULL ? output->path : "standard output", "cannot write: %s",
                      strerror(errno));
}

FILE *output_open(output_file *output, const char *path)
{
    /* Replacing the file behind /dev/stdout would undo the shell's redirection. */
    const bool standard = output_is_standard(path) || os_is_standard_output(path);
    *output = (output_file){.path = standard ? NULL : path};
    output->stream = must_open_buffer(&output->content);
    return output->stream;
}

void output_discard(output_file *output)
{
    if (output->content.stream != NULL) {
        os_buffer_close(&output->content);
    }
    os_draft_free(output->draft);
    free(output->content.bytes);
    *output = (output_file){0};
}

static bool stage(output_file *output)
{
    if (!os_buffer_close(&output->content)) {
        return false;
    }
    if (output->path == NULL) {
        return true;
    }
    output->draft = os_draft_write(output->path, output->content.bytes, output->content.size);
    return output->draft != NULL;
}

static bool publish(const output_file *output)
{
    return output->path == NULL ? os_write(stdout, output->content.bytes, output->content.size)
                                : os_draft_commit(output->draft);
}

bool output_commit_all(output_file *outputs, size_t count)
{
    bool ok = true;
    for (size_t i = 0; i < count; i++) {
        ok = ok && (stage(&outputs[i]) || fail(&outputs[i]));
    }
    for (size_t i = 0; i < count; i++) {
        ok = ok && (publish(&outputs[i]) || fail(&outputs[i]));
        output_discard(&outputs[i]);
    }
    return ok;
}

bool output_commit(output_file *output)
{
    return output_commit_all(output, 1);
}
