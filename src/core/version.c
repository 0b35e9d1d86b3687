#include "hexcell/hexcell.h"

const char *hexcell_version(void) { return HC_VERSION; }
