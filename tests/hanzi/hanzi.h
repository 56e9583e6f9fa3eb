/* What the firmware and its judge share: 200 common hanzi, and how they are laid out. */
#ifndef TESTS_HANZI_H
#define TESTS_HANZI_H

/* A row of the panel each. rules.mk has font2gdram find the characters in this file. */
/* clang-format off */
#define HANZI_ROWS \
    "温度设定打印完成", "开始停止暂继续返", "回主菜单准备控制", "移动轴速风扇热床", \
    "喷嘴冷却预校平自", "归零位置文件选择", "存储卡插入拔出错", "误警告信息关于版", \
    "本语言中时间日期", "年月分秒小电源压", "流功率池充满低高", "上下左右前后确认", \
    "取消是否保载恢复", "默值亮对比声音网", "络连接断无线地址", "密码用户名称系统", \
    "更新重启正在运行", "等待请稍候测试模", "式手进退料换耗材", "长宽厚层数量总计", \
    "剩余已大最增加减", "少输通道频号传感", "器湿光照水气阀门", "泵机转向报记录查", \
    "询删除全部空闲忙"
/* clang-format on */

enum {
    HANZI_COUNT = 200,
    HANZI_SIZE = 16,
    HANZI_UTF8_BYTES = 3,
    HANZI_A_ROW = 8,
    ROWS_A_PAGE = 4,
    ROW_BYTES = HANZI_A_ROW * HANZI_UTF8_BYTES + 1
};

/* The firmware's outputs, as addresses in data space. */
enum {
    PORT_SPI_BYTE = 0x3e, /* GPIOR0 */
    PORT_WAIT_US = 0x4a,  /* GPIOR1 */
    PORT_PAGE_DONE = 0x4b /* GPIOR2, which gets the status of the flush */
};

#endif
