/* Compiled only where stb comes as headers, without a library. */
#define STB_TRUETYPE_IMPLEMENTATION
/* A damaged font can fail an assertion. os_run_guarded() reports that, not a dialogue box. */
#define STBTT_assert(condition) ((condition) ? (void)0 : __builtin_trap())
#include <stb_truetype.h>
