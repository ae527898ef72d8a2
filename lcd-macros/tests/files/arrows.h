// 'up', 3x2px
const unsigned char up [] PROGMEM = { 0x40, 0xe0 };
// 'down', 3x2px
const unsigned char down [] PROGMEM = { 0xe0, 0x40 };
