/* The page's module holds the converters together, so that they share the bundled fonts. The
 * first argument picks one, or one of two listings that only the page needs. */
#include "programs.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common/bundled_fonts.h"
#include "common/text_file.h"
#include "font2gdram/read/readers.h"

static int list_fonts(int argc, char **argv)
{
    (void)argc, (void)argv;
    for (const bundled_font *bundled = bundled_fonts; bundled->name != NULL; bundled++) {
        puts(bundled->name);
    }
    return EXIT_SUCCESS;
}

static int list_characters(int argc, char **argv)
{
    typeface *face = argc == 2 ? source_load(&(source_request){.path = argv[1]}) : NULL;
    if (face == NULL) {
        return EXIT_FAILURE;
    }
    for (uint32_t code = 0; code_set_seek(&face->codes, &code); code++) {
        char utf8[TEXT_UTF8_SIZE];
        fwrite(utf8, 1, text_to_utf8(code, utf8), stdout);
    }
    typeface_free(face);
    return EXIT_SUCCESS;
}

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        web_program *run;
    } programs[] = {{"bmp2gdram", bmp2gdram_main},
                    {"font2gdram", font2gdram_main},
                    {"text2gdram", text2gdram_main},
                    {"list-fonts", list_fonts},
                    {"list-characters", list_characters}};
    for (size_t i = 0; argc > 0 && i < sizeof programs / sizeof *programs; i++) {
        if (strcmp(argv[0], programs[i].name) == 0) {
            return programs[i].run(argc, argv);
        }
    }
    return EXIT_FAILURE;
}
