/* In the page's one module, each converter's main() goes by one of these names. */
#ifndef TOOLS_WEB_PROGRAMS_H
#define TOOLS_WEB_PROGRAMS_H

typedef int web_program(int argc, char **argv);

web_program bmp2gdram_main, font2gdram_main, text2gdram_main;

#endif
