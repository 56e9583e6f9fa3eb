// 8x2px
uchar code a[2][2] = {{1, (char)0x80}, {017}};
const char s[9] SECTION("s") = "\1\x7f" "\"z";
short w_9x1[] = {0x1234};
char g[] = { /* 0X22,0X01,0X02,0X00,0X08,0X00, */ 1, 2};
