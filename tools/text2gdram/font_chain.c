#include "font_chain.h"

#include <string.h>
#include <strings.h>

#include "common/bundled_fonts.h"
#include "common/diag.h"
#include "os/os.h"

enum {
    LARGEST_FONT_MIB = 17
};

static st7920_status read_content(void *context, uint32_t address, uint8_t *bytes, size_t count)
{
    const input_file *content = context;
    if ((uint64_t)address + count > content->size) {
        return ST7920_ERROR_FORMAT;
    }
    memcpy(bytes, content->bytes + address, count);
    return ST7920_OK;
}

static bool name_has(const char *path, const char *word)
{
    for (const char *at = os_file_name(path); *at != '\0'; at++) {
        if (strncasecmp(at, word, strlen(word)) == 0) {
            return true;
        }
    }
    return false;
}

/* Raw files have no header, so only their names tell them apart. */
static st7920_status open_content(font_link *link)
{
    const st7920_font_storage storage = {
        .read = read_content, .context = &link->content, .size = (uint32_t)link->content.size};
    const st7920_status status = st7920_font_file_open(&link->file, &storage);
    if (status == ST7920_OK) {
        return st7920_font_file_verify(&link->file);
    }
    if (strncmp((const char *)link->content.bytes, "STGF", 4) == 0) {
        return status;
    }
    if (name_has(link->name, "asc16")) {
        return st7920_font_file_open_asc16(&link->file, &storage);
    }
    if (name_has(link->name, "hzk16") || name_has(link->name, "hzk12")) {
        return st7920_font_file_open_hzk(&link->file, &storage,
                                         name_has(link->name, "hzk16") ? 16 : 12);
    }
    return ST7920_ERROR_UNSUPPORTED;
}

static bool open_link(font_link *link)
{
    const bundled_font *bundled = bundled_font_find(link->name);
    if (bundled != NULL) {
        link->font = *bundled->font;
        return true;
    }
    if (os_kind_of(link->name) == OS_ABSENT) {
        return diag_error(link->name, "no such font file; the bundled fonts are %s",
                          bundled_font_names());
    }
    if (!input_read(&link->content, link->name, LARGEST_FONT_MIB * INPUT_MIB)) {
        return false;
    }
    const st7920_status status = open_content(link);
    link->font = link->file.font;
    switch (status) {
    case ST7920_OK:
        return true;
    case ST7920_ERROR_VERSION:
        return diag_error(link->name, "the font is in a newer format than this version reads");
    case ST7920_ERROR_UNSUPPORTED:
        return diag_error(link->name, "not a .stgf font, nor named HZK16, HZK12 or ASC16; "
                                      "convert it with font2gdram");
    default:
        return diag_error(link->name, "the font is damaged or cut short");
    }
}

const st7920_font *font_chain_open(font_chain *chain)
{
    for (size_t i = 0; i < chain->count; i++) {
        if (!open_link(&chain->links[i])) {
            return NULL;
        }
        if (i > 0) {
            chain->links[i - 1].font.fallback = &chain->links[i].font;
        }
    }
    return &chain->links[0].font;
}

bool font_chain_is_sound(font_chain *chain)
{
    for (font_link *link = chain->links; link < chain->links + chain->count; link++) {
        if (link->content.bytes != NULL && st7920_font_file_take_error(&link->file) != ST7920_OK) {
            return diag_error(link->name, "the font is damaged");
        }
    }
    return true;
}

void font_chain_close(font_chain *chain)
{
    for (size_t i = 0; i < chain->count; i++) {
        input_free(&chain->links[i].content);
    }
}
