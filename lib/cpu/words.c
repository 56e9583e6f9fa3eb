#include "words.h"

#ifndef __AVR__
const union st7920i_word_edges st7920i_word_edges = {{{0xFF, 0xFF},
                                                      {0x7F, 0xFF},
                                                      {0x3F, 0xFF},
                                                      {0x1F, 0xFF},
                                                      {0x0F, 0xFF},
                                                      {0x07, 0xFF},
                                                      {0x03, 0xFF},
                                                      {0x01, 0xFF},
                                                      {0x00, 0xFF},
                                                      {0x00, 0x7F},
                                                      {0x00, 0x3F},
                                                      {0x00, 0x1F},
                                                      {0x00, 0x0F},
                                                      {0x00, 0x07},
                                                      {0x00, 0x03},
                                                      {0x00, 0x01},
                                                      {0x00, 0x00}}};
#endif
